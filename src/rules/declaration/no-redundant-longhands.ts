import { enabled, listOf, names, text } from '../../core/options.js';
import { defineRule, type Details, type OptionValues, type RuleContext } from '../../core/rule.js';
import { CSS_WIDE_KEYWORDS } from '../../css/css-wide.js';
import { prefixOf, unprefixed } from '../../css/vendor.js';
import { memoizeByObject } from '../../syntax/object-memo.js';
import { span } from '../../syntax/span.js';
import type { ChildNode, Declaration } from '../../syntax/tree.js';
import { haveSameValue } from './cascade.js';
import { isToleratedShorthand, knownShorthands, type KnownShorthands } from './known-shorthands.js';
import { merging, removal, type Shorthand } from './longhand-fixes.js';

const secondary = {
  ignoreShorthands: names('Shorthands that are never asked for.'),
  ignoreLonghands: listOf(text(), 'Longhands that are left as they are, and that a shorthand can do without.'),
};

type Options = OptionValues<typeof secondary>;

/** For every property that the rule looks at, the shorthands that it is a longhand of, in alphabetical order. */
type Index = ReadonlyMap<string, readonly Shorthand[]>;

const indexFor = memoizeByObject(({ longhands }: KnownShorthands) =>
  memoizeByObject((options: Options): Index => {
    const index = new Map<string, Shorthand[]>([...longhands.keys()].map((name) => [name, []]));
    for (const [name, all] of [...longhands].sort(([a], [b]) => (a < b ? -1 : 1))) {
      if (options.ignoreShorthands(name)) continue;
      const shorthand = { name, longhands: all.filter((longhand) => !options.ignoreLonghands.includes(longhand)) };
      for (const longhand of shorthand.longhands) index.set(longhand, [...(index.get(longhand) ?? []), shorthand]);
    }
    return index;
  }),
);

/** For each property, a bit for itself if it is a shorthand, and one for each of its shorthands. Some share a bit. */
const familiesOf = memoizeByObject((index: Index): ReadonlyMap<string, number> => {
  const shorthands = new Set([...index.values()].flatMap((list) => list.map(({ name }) => name)));
  const bits = new Map([...shorthands].map((name, i) => [name, 1 << (i % 30)]));
  const bitsOf = (names: string[]) => names.reduce((all, name) => all | (bits.get(name) ?? 0), 0);
  return new Map([...index].map(([name, list]) => [name, bitsOf([name, ...list.map((each) => each.name)])]));
});

/** Follows the declarations of one block. */
class BlockCheck {
  /** The last declaration so far of each property. */
  private readonly latest = new Map<string, Declaration>();
  /** The longhands so far of each shorthand. */
  private readonly groups = new Map<string, Declaration[]>();
  /** A longhand can belong to several shorthands, and goes into the first that is complete. */
  private merged: Set<Declaration> | undefined = undefined;

  constructor(private readonly context: RuleContext<true, Options>) {}

  add(declaration: Declaration, shorthands: readonly Shorthand[]): void {
    const prefix = prefixOf(declaration.name);
    for (const shorthand of shorthands) {
      const name = prefix + shorthand.name;
      const earlier = this.latest.get(name);
      if (earlier && haveSameValue(earlier, declaration) && !this.context.follows('restated-longhands-allowed')) {
        this.reportRestatement(declaration, earlier);
        break;
      }
      this.collect(declaration, shorthand, name);
    }
    this.latest.set(declaration.name, declaration);
  }

  private collect(declaration: Declaration, shorthand: Shorthand, name: string): void {
    let group = this.groups.get(name);
    if (!group) this.groups.set(name, (group = []));
    if (group.push(declaration) !== shorthand.longhands.length) return;
    // A repeated longhand is a fallback, and one shorthand has one importance.
    if (new Set(group.map((each) => each.name)).size < group.length) return;
    const { report, follows, tolerate } = this.context;
    if (group.some(({ important }) => !important !== !declaration.important)) {
      if (follows('valid-values-reported')) tolerate(declaration);
      return;
    }
    if (isToleratedShorthand(name, follows)) return tolerate(declaration);
    const [first = declaration] = group;
    const inARow =
      !follows('longhands-marked-at-last') && group.every((each, at) => at === 0 || each.prev === group[at - 1]);
    report(span(inARow ? first.start : declaration.start, declaration.end), `Write these longhands as ${name}`, {
      args: [name],
      related: inARow ? undefined : first.property,
      stylelintAt: follows('longhands-disabled-at-last') ? declaration : undefined,
      ...this.merge(group, shorthand, name),
    });
  }

  private merge(group: readonly Declaration[], shorthand: Shorthand, name: string): Details {
    // Merging moves the values up to the first longhand, so they must not pass the shorthand itself.
    const passesShorthand = (this.latest.get(name)?.start ?? -1) > (group[0]?.start ?? 0);
    if (passesShorthand || group.some((each) => this.merged?.has(each))) return {};
    const offer = merging(group, shorthand, this.context);
    if (offer.fix) for (const each of group) (this.merged ??= new Set()).add(each);
    return offer;
  }

  private reportRestatement(longhand: Declaration, shorthand: Declaration): void {
    const args = [longhand.property.text, shorthand.property.text];
    this.context.report(longhand.property, `${args[0]} repeats the value of the ${args[1]} before it; remove it`, {
      args,
      related: shorthand.property,
      ...removal(longhand, shorthand, this.latest.get(longhand.name), this.context),
    });
  }
}

export default defineRule({
  name: 'declaration-block-no-redundant-longhand-properties',
  summary: 'Do not write longhands that a shorthand can replace, or that repeat one.',
  why: 'One shorthand is shorter than all of its longhands, and keeps related values together. A longhand that repeats its shorthand adds nothing, and is easily missed when the value changes.',
  reads: 'node',
  fixable: true,
  fixSafety:
    'Merging is unsafe if a value holds a variable, a prefix or an error, if the shorthand resets other properties too (as `transition`, `animation` and `font` do), or if a longhand would move above a declaration or mixin that may override it. Removing is unsafe unless the shorthand is sure to give the longhand that value. There is no fix if the shorthand would be invalid.',
  messageArgs: ['the shorthand, or the longhand that repeats one', 'the shorthand that is repeated'],
  primary: enabled,
  secondary,
  examples: [
    { bad: 'a { row-gap: 1em; column-gap: 2em }', good: 'a { gap: 1em 2em }' },
    { bad: 'a { margin: 0; margin-top: 0 }', good: 'a { margin: 0 }' },
    {
      options: [true, { ignoreShorthands: ['gap'] }],
      bad: 'a { overflow-x: auto; overflow-y: clip }',
      good: 'a { row-gap: 1em; column-gap: 2em }',
    },
    {
      options: [true, { ignoreLonghands: ['outline-color'] }],
      bad: 'a { outline-style: solid; outline-width: 1px }',
      good: 'a { outline: solid 1px }',
    },
  ],
  create(context) {
    const index = indexFor(knownShorthands(context.follows))(context.options);
    const families = familiesOf(index);

    /** Most blocks have no two declarations that bear on one shorthand. */
    function mayHaveProblem(children: readonly ChildNode[]): boolean {
      let seen = 0;
      for (let node = children[0]; node; node = node.next) {
        const bits = node.type === 'declaration' ? (families.get(unprefixed(node.name)) ?? 0) : 0;
        if (seen & bits) return true;
        seen |= bits;
      }
      // With some ignored, one longhand may be all that a shorthand needs.
      return context.options.ignoreLonghands.length > 0;
    }

    function check(children: readonly ChildNode[]): void {
      const block = new BlockCheck(context);
      for (const node of children) {
        if (node.type !== 'declaration') continue;
        const shorthands = index.get(unprefixed(node.name));
        if (shorthands && !CSS_WIDE_KEYWORDS.has(node.value.bare)) block.add(node, shorthands);
      }
    }

    return {
      container({ type, children }) {
        if (type !== 'declaration' && mayHaveProblem(children)) check(children);
      },
    };
  },
});
