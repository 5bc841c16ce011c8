// What each `var()` may stand for, going by all the values that the stylesheets give its custom property.
import { MAX_DEPTH } from '../../syntax/limits.js';
import type { TextPart } from '../../syntax/span.js';
import type { AtRule, ChildNode } from '../../syntax/tree.js';
import { enclosingFunction, parseValue, type ValueFunction } from '../../syntax/value.js';
import { customPropertiesDefinedBy, descriptorOf } from '../custom-properties.js';
import { isVar } from '../functions.js';
import type { Grammar } from './grammar.js';
import { mismatchIn } from './mismatch.js';
import { rewrite } from './rewrite.js';
import { parseSyntaxString } from './syntax-strings.js';

/** Beyond these a value is left unjudged: variables that use each other multiply both its readings and its length. */
const MAX_READINGS = 1000;
const MAX_LENGTH = 10_000;

export interface Registration {
  /** The grammar of its values; empty if it takes any. */
  readonly syntax: string;
  readonly samples: readonly string[] | undefined;
  readonly initial: string | undefined;
}

export const usesVariables = (text: string): boolean => /(?<![\w-])var\(/i.test(text);

/** The custom properties that one stylesheet declares and registers. */
export class CustomProperties {
  readonly values = new Map<string, Set<string>>();
  readonly registrations = new Map<string, Registration>();

  add(node: ChildNode): void {
    for (const name of customPropertiesDefinedBy(node)) {
      if (node.type === 'at-rule') this.registrations.set(name, registrationOf(node));
      else if (node.type === 'declaration')
        this.values.set(name, (this.values.get(name) ?? new Set<string>()).add(node.value.uncommented.trim()));
    }
  }
}

function registrationOf(atRule: AtRule): Registration {
  const [string] = descriptorOf(atRule, 'syntax')?.value.parsed.nodes ?? [];
  const components = (string?.type === 'string' && parseSyntaxString(string.name)) || [];
  const sampled = components.length > 0 && components.every(({ samples }) => samples);
  return {
    syntax: components.map(({ definition }) => definition).join(' | '),
    samples: sampled ? components.flatMap(({ samples }) => samples ?? []) : undefined,
    initial: descriptorOf(atRule, 'initial-value')?.value.uncommented.trim(),
  };
}

export class Variables {
  private readonly known = new Map<string, readonly string[] | undefined>();
  private depth = 0;

  constructor(
    private readonly grammar: Grammar,
    /** A later one's registration wins. */
    private readonly sources: readonly CustomProperties[],
  ) {}

  registrationOf(name: string): Registration | undefined {
    return this.sources.findLast(({ registrations }) => registrations.has(name))?.registrations.get(name);
  }

  /** Each way to replace the `var()` functions of a value. There is none if any of them could be anything. */
  *readingsOf(text: string): Generator<TextPart[]> {
    const choices: { fn: ValueFunction; values: readonly string[] }[] = [];
    let count = 1;
    for (const fn of usesVariables(text) ? parseValue(text).all : []) {
      if (fn.type !== 'function' || !isVar(fn) || enclosingFunction(fn, isVar)) continue;
      const values = this.valuesOf(fn.children[0]?.text ?? '');
      if (!values || (count *= values.length) > MAX_READINGS) return;
      choices.push({ fn, values });
    }
    for (let reading = 0; reading < count; reading++) {
      let rest = reading;
      yield choices.map(({ fn: { from, to }, values }) => {
        const value = values[rest % values.length];
        rest = Math.floor(rest / values.length);
        // The spaces keep it from running into its neighbours, as `var(--a)px` does not.
        return { from, to, text: ` ${value} ` };
      });
    }
  }

  private valuesOf(name: string): readonly string[] | undefined {
    if (!this.known.has(name) && this.depth < MAX_DEPTH) {
      // While it is worked out it counts as unknown, which ends a cycle.
      this.known.set(name, undefined);
      this.depth++;
      this.known.set(name, this.findValues(name));
      this.depth--;
    }
    return this.known.get(name);
  }

  private findValues(name: string): readonly string[] | undefined {
    const { syntax, samples, initial } = this.registrationOf(name) ?? {};
    const declared = this.sources.flatMap(({ values }) => [...(values.get(name) ?? [])]);
    const values = new Set<string>();
    for (const text of initial === undefined ? declared : [initial, ...declared]) {
      // An empty value or a keyword such as `initial` switches the variable off, or leaves it to other stylesheets.
      if (!text || this.grammar.isWideKeyword(text)) return undefined;
      const expansions = [...this.readingsOf(text)].map((reading) => rewrite(text, reading).trim());
      if (!expansions.length || expansions.some(({ length }) => length > MAX_LENGTH)) return undefined;
      for (const each of expansions) if (!syntax || !mismatchIn(this.grammar, { syntax }, each)) values.add(each);
      if (values.size > MAX_READINGS) return undefined;
    }
    return values.size ? [...values] : samples;
  }
}
