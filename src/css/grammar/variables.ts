// What each `var()` may stand for, going by all the values that the stylesheets give its custom property.
import { MAX_DEPTH } from '../../syntax/limits.js';
import { memoizeByObject } from '../../syntax/object-memo.js';
import type { Part, TextPart } from '../../syntax/span.js';
import {
  closest,
  eachDescendant,
  type AtRule,
  type ChildNode,
  type Container,
  type Declaration,
  type Root,
} from '../../syntax/tree.js';
import { enclosingFunction, parseValue, type ValueFunction } from '../../syntax/value.js';
import { LONE_VARIABLE } from '../../syntax/value-scanner.js';
import { customPropertiesDefinedBy, descriptorOf } from '../custom-properties.js';
import { isCustomProperty } from '../dialect.js';
import { isVar } from '../functions.js';
import type { Grammar } from './grammar.js';
import { mismatchIn } from './mismatch.js';
import { rewrite } from './rewrite.js';
import { parseSyntaxString } from './syntax-strings.js';

/** Beyond these a value is not checked: variables that use each other multiply both its substitutions and its length. */
const MAX_VARIABLES = 100;
const MAX_SUBSTITUTIONS = 1000;
const MAX_LENGTH = 10_000;

interface Registration {
  /** The grammar of its values; empty if it takes any. */
  readonly syntax: string;
  readonly samples: readonly string[] | undefined;
  readonly initial: string | undefined;
}

export const usesVariables = (text: string): boolean => /(?<![\w-])var\(/i.test(text);

/** The place of each `var()` that lies in no other, with the name of its custom property. */
function variablesIn(text: string): TextPart[] {
  if (LONE_VARIABLE.test(text)) return [{ from: 0, to: text.length, text: text.slice('var('.length, -1) }];
  if (!usesVariables(text)) return [];
  return parseValue(text)
    .all.filter((node): node is ValueFunction => isVar(node) && !enclosingFunction(node, isVar))
    .map(({ from, to, children }) => ({ from, to, text: children[0]?.text ?? '' }));
}

/** There a custom property is a local variable. */
const isInFunction = (node: ChildNode): boolean => !!closest(node, isFunction);

const isFunction = (container: Container): boolean => container.type === 'at-rule' && container.name === 'function';

/** Whether a declaration gives every element a value, under no condition. */
function isGlobal({ parent }: Declaration): boolean {
  if (parent.type !== 'rule' || !/(?:^|,)\s*(?::root|:host|html|\*)\s*(?:,|$)/i.test(parent.selector.bare))
    return false;
  return !closest(
    parent,
    (container) => container.type !== 'root' && !(container.type === 'at-rule' && container.name === 'layer'),
  );
}

/** The custom properties that one stylesheet declares and registers. */
export class CustomProperties {
  readonly declarations = new Map<string, Declaration[]>();
  readonly registrations = new Map<string, Registration>();

  add(node: ChildNode): void {
    if (node.type === 'at-rule') {
      for (const name of customPropertiesDefinedBy(node))
        if (!isInFunction(node)) this.registrations.set(name, registrationOf(node));
    } else if (node.type === 'declaration' && isCustomProperty(node.name) && !isInFunction(node)) {
      const name = node.property.text;
      if (!this.declarations.get(name)?.push(node)) this.declarations.set(name, [node]);
    }
  }
}

/** Those of a reference file, which every file of the project asks for. */
export const customPropertiesOf = memoizeByObject((root: Root) => {
  const found = new CustomProperties();
  eachDescendant(root, (node) => found.add(node));
  return found;
});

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

/** A value for each `var()` of a text. */
type Substitution = readonly TextPart[];

const UNCHANGED: readonly Substitution[] = [[]];

function withEachValue(starts: readonly Substitution[], { from, to }: Part, values: readonly string[]): Substitution[] {
  const all: Substitution[] = [];
  // The spaces keep a value from running into its neighbours, as `var(--a)px` does not.
  starts.forEach((start) => values.forEach((value) => all.push([...start, { from, to, text: ` ${value} ` }])));
  return all;
}

export class Variables {
  private readonly known = new Map<string, readonly string[] | null>();
  private depth = 0;

  constructor(
    private readonly grammar: Grammar,
    /** A later one's registration wins. */
    private readonly sources: readonly CustomProperties[],
  ) {}

  registrationOf(name: string): Registration | undefined {
    return this.sources.findLast(({ registrations }) => registrations.has(name))?.registrations.get(name);
  }

  private declarationsOf(name: string): readonly Declaration[] {
    const { sources } = this;
    if (sources.length === 1) return sources[0]?.declarations.get(name) ?? [];
    return sources.flatMap(({ declarations }) => declarations.get(name) ?? []);
  }

  /** Each way to replace the `var()` functions of a value. There is none if any of them could be anything. */
  substitutionsFor(text: string): readonly Substitution[] {
    const variables = variablesIn(text);
    if (variables.length > MAX_VARIABLES) return [];
    let substitutions = UNCHANGED;
    for (let i = 0; i < variables.length; i++) {
      const variable = variables[i] as TextPart;
      const values = this.valuesOf(variable.text);
      if (!values || substitutions.length * values.length > MAX_SUBSTITUTIONS) return [];
      substitutions = withEachValue(substitutions, variable, values);
    }
    return substitutions;
  }

  /**
   * Whether each variable of a text is sure to be set where `user` applies: in its block, on the root element or by a
   * registration. Any other may get its values from a script or another stylesheet.
   */
  areSetFor(user: Declaration, text: string): boolean {
    const names = new Set(variablesIn(text).map((variable) => variable.text));
    for (const name of names) {
      const declarations = this.declarationsOf(name);
      if (!this.registrationOf(name) && !declarations.some((each) => each.parent === user.parent || isGlobal(each)))
        return false;
      for (const { value } of declarations)
        for (const variable of variablesIn(value.uncommented)) names.add(variable.text);
    }
    return true;
  }

  private valuesOf(name: string): readonly string[] | undefined {
    const known = this.known.get(name);
    if (known !== undefined || this.depth >= MAX_DEPTH) return known ?? undefined;
    // While it is worked out it counts as unknown, which ends a cycle.
    this.known.set(name, null);
    this.depth++;
    const values = this.findValues(name);
    this.depth--;
    if (values) this.known.set(name, values);
    return values;
  }

  private findValues(name: string): readonly string[] | undefined {
    const registration = this.registrationOf(name);
    const declarations = this.declarationsOf(name);
    if (!registration && !declarations.length) return undefined;
    const { syntax, samples, initial } = registration ?? {};
    const declared = new Set(initial === undefined ? undefined : [initial]);
    declarations.forEach(({ value }) => declared.add(value.uncommented.trim()));
    const values = new Set<string>();
    for (const text of declared) {
      // An empty value or a keyword such as `initial` switches the variable off, or leaves it to other stylesheets.
      if (!text || this.grammar.isWideKeyword(text)) return undefined;
      const expansions = this.substitutionsFor(text).map((substitution) => rewrite(text, substitution).trim());
      if (!expansions.length || expansions.some(({ length }) => length > MAX_LENGTH)) return undefined;
      for (const each of expansions) if (!syntax || !mismatchIn(this.grammar, { syntax }, each)) values.add(each);
      if (values.size > MAX_SUBSTITUTIONS) return undefined;
    }
    return values.size ? [...values] : samples;
  }
}
