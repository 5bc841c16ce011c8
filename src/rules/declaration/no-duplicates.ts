// A property that one block declares twice.
import { enabled, flags, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { NAMED_COLORS } from '../../css/colors.js';
import { isCustomProperty, isPlainProperty } from '../../css/dialect.js';
import { haveSameSyntax } from '../../css/value-syntax.js';
import { unprefixed } from '../../css/vendor.js';
import type { Container, Declaration } from '../../syntax/tree.js';
import { alwaysOverrides } from './cascade.js';
import { isHack, isRewritable, removeDeclarations } from './rewriting.js';

/** Which other declarations stand between two duplicates. */
type Between = 'none' | 'repetitions' | 'others';

interface Duplicates {
  /** The name under which a declaration is compared; nothing if it takes no part. */
  readonly keyOf: (declaration: Declaration) => string | undefined;
  /** Called for each repetition. Returns the one of the two that later repetitions are compared with. */
  readonly found: (earlier: Declaration, later: Declaration, between: Between) => Declaration;
}

function findDuplicates({ type, children }: Container, { keyOf, found }: Duplicates): void {
  if (children.length < 2 || type === 'declaration') return;
  let seen: Map<string, Declaration> | undefined;
  let previous: string | undefined;
  let newest: string | undefined;
  for (let node = children[0]; node; node = node.next) {
    if (node.type !== 'declaration') continue;
    const key = keyOf(node);
    if (key === undefined) continue;
    const earlier = (seen ??= new Map<string, Declaration>()).get(key);
    seen.set(
      key,
      earlier ? found(earlier, node, key === previous ? 'none' : key === newest ? 'repetitions' : 'others') : node,
    );
    previous = key;
    if (!earlier) newest = key;
  }
}

const customProperties = defineRule({
  name: 'declaration-block-no-duplicate-custom-properties',
  summary: 'Declare each custom property once in a block.',
  why: 'Browsers accept any value for a custom property, so the earlier one is never a fallback. It has no effect, and whoever edits it sees no change.',
  messageArgs: ['the custom property'],
  reads: 'node',
  primary: enabled,
  secondary: { ignoreProperties: names('Custom properties that may be repeated.') },
  examples: [
    { bad: 'a { --gap: 1em; --gap: 2em }', good: 'a { --gap: 2em }' },
    {
      options: [true, { ignoreProperties: ['/^--legacy-/'] }],
      bad: 'a { --gap: 1em; --gap: 2em }',
      good: 'a { --legacy-gap: 1em; --legacy-gap: 2em }',
    },
  ],
  create({ options, report }) {
    const duplicates: Duplicates = {
      keyOf: ({ property: { text } }) => (isCustomProperty(text) ? text : undefined),
      found(earlier, later) {
        const { text } = later.property;
        if (isPlainProperty(text) && !options.ignoreProperties(text)) {
          const message = `The block already declares ${text}; remove one`;
          report(later.property, message, { args: [text], related: earlier.property });
        }
        return earlier;
      },
    };
    return { container: (container) => findDuplicates(container, duplicates) };
  },
});

const namedColorsOf = ({ value }: Declaration): string =>
  value.parsed.all.flatMap(({ name }) => (NAMED_COLORS.has(name) ? name : [])).join();

const differInNamedColors = (a: Declaration, b: Declaration): boolean => namedColorsOf(a) !== namedColorsOf(b);

const DIFFERENCES = {
  'consecutive-duplicates-with-different-values': () => true,
  'consecutive-duplicates-with-different-syntaxes': (a: Declaration, b: Declaration) => !haveSameSyntax(a, b),
  'consecutive-duplicates-with-same-prefixless-values': (a: Declaration, b: Declaration) =>
    unprefixed(a.value.bare) === unprefixed(b.value.bare),
};

type Allowance = keyof typeof DIFFERENCES | 'consecutive-duplicates';

/** Whether two neighbours may be a value and its fallback. They must differ in every way that is configured. */
function isFallback(a: Declaration, b: Declaration, allowances: ReadonlySet<Allowance>): boolean {
  for (const allowance of allowances) {
    if (allowance === 'consecutive-duplicates') continue;
    if (a.value.bare === b.value.bare || !DIFFERENCES[allowance](a, b)) return false;
  }
  return allowances.size > 0;
}

/** Autoprefixer puts a prefixed copy before both a value and its fallback. */
function hasOnlyCopiesBetween(earlier: Declaration, later: Declaration): boolean {
  let node = later.prev;
  while (node !== earlier && node?.type === 'declaration' && unprefixed(node.name) === unprefixed(later.name))
    node = node.prev;
  return node === earlier;
}

const properties = defineRule({
  name: 'declaration-block-no-duplicate-properties',
  summary: 'Declare each property once in a block.',
  why: 'Only one of the declarations takes effect, so the other misleads readers. It is often left over from a merge or a copy.',
  reads: 'node',
  fixable: true,
  fixSafety:
    'Safe if the winning value is the same, or is valid and uses nothing newer than the losing one. Otherwise the loser may be a fallback, and removing it is unsafe. There is no fix for `composes`, a browser hack or a declaration that holds a comment.',
  messageArgs: ['the property'],
  primary: enabled,
  secondary: {
    ignore: flags<Allowance>({
      'consecutive-duplicates': 'Duplicates that follow each other.',
      'consecutive-duplicates-with-different-values': 'Those that follow each other and differ in value.',
      'consecutive-duplicates-with-different-syntaxes': 'Those that follow each other and differ in keywords or units.',
      'consecutive-duplicates-with-same-prefixless-values': 'Those that follow each other and differ only in prefix.',
    }),
    ignoreProperties: names('Properties that may be repeated.'),
  },
  examples: [
    { bad: 'a { color: red; top: 0; color: blue }', good: 'a { top: 0; color: blue }' },
    {
      options: [true, { ignore: ['consecutive-duplicates-with-different-syntaxes'] }],
      bad: 'a { height: 50vh; height: 100vh }',
      good: 'a { height: 100vh; height: 100dvh }',
    },
    {
      options: [true, { ignore: ['consecutive-duplicates'] }],
      bad: 'a { top: 0; left: 0; top: 1px }',
      good: 'a { top: 0; top: 1px; left: 0 }',
    },
    {
      options: [true, { ignore: ['consecutive-duplicates-with-different-values'] }],
      bad: 'a { top: 0; top: 0 }',
      good: 'a { top: 0; top: 1px }',
    },
    {
      options: [true, { ignore: ['consecutive-duplicates-with-same-prefixless-values'] }],
      bad: 'a { width: 100%; width: fit-content }',
      good: 'a { width: -moz-fit-content; width: fit-content }',
    },
    {
      options: [true, { ignoreProperties: ['composes'] }],
      bad: 'a { top: 0; top: 1px }',
      good: '.a { composes: b; composes: c }',
    },
  ],
  create({ options, report, sheet, tolerate, follows }) {
    function isFallbackInOlderVersion(earlier: Declaration, later: Declaration, between: Between): boolean {
      if (between === 'others' || (between === 'repetitions' && !follows('interleaved-duplicates-consecutive')))
        return false;
      if (isFallback(earlier, later, options.ignore)) return true;
      const allowsSyntaxes = options.ignore.has('consecutive-duplicates-with-different-syntaxes');
      return allowsSyntaxes && follows('named-colors-differ-in-syntax') && differInNamedColors(earlier, later);
    }

    const duplicates: Duplicates = {
      // A second `src` is how @font-face serves old browsers.
      keyOf: ({ name, property }) =>
        isCustomProperty(name) || name === 'src' || !isPlainProperty(name) || options.ignoreProperties(property.text)
          ? undefined
          : name,
      found(earlier, later, between) {
        if (between === 'none' && isFallback(earlier, later, options.ignore)) return earlier;
        const [winner, loser] = earlier.important && !later.important ? [earlier, later] : [later, earlier];
        const isPrefixedFallback = isFallback(earlier, later, options.ignore) && hasOnlyCopiesBetween(earlier, later);
        if (isPrefixedFallback || isFallbackInOlderVersion(earlier, later, between)) {
          tolerate(loser.property);
          return earlier;
        }
        // In CSS Modules, each `composes` adds classes.
        const isRemovable = isRewritable(loser, sheet) && !isHack(winner) && !/^compose(?:s|-with)$/.test(loser.name);
        const marked = follows('duplicates-marked-at-later') ? later : loser;
        const { text } = marked.property;
        const message =
          marked === loser
            ? `Another ${text} in the block overrides this one; remove it`
            : `This ${text} overrides an earlier one in the block; remove that one`;
        report(marked.property, message, {
          args: [text],
          related: (marked === loser ? winner : loser).property,
          stylelintAt: follows('declarations-disabled-at-older-line') ? later : undefined,
          fix: isRemovable ? removeDeclarations([loser], sheet) : undefined,
          unsafe: alwaysOverrides(winner, loser)
            ? undefined
            : 'It may be the fallback for when the other value does not work.',
        });
        return winner;
      },
    };
    return { container: (container) => findDuplicates(container, duplicates) };
  },
});

export default [customProperties, properties];
