import { enabled, names, toggle } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isPlainRule, isPlainSelector } from '../../css/dialect.js';
import { isKeyframe } from '../../css/keyframes.js';
import { eachResolved, type Chain } from '../../css/nesting.js';
import { eachFlattened, flatSelectorsOf, holdsNestedProperties, parentRule } from '../../css/selector-flattening.js';
import { keyOf, keyOfList, orderedKeyOf, textOf } from '../../css/selector-text.js';
import { parseSelector } from '../../syntax/parse-selector.js';
import { textPartOf, type TextPart } from '../../syntax/span.js';
import type { StyleRule } from '../../syntax/tree.js';
import { mapPerContext } from './contexts.js';
import { placesOfResolved } from './places.js';
import { quoted } from './wording.js';

/** A selector, or a whole list. */
interface Use {
  readonly rule: StyleRule;
  readonly written: TextPart;
  /** What it resolves to. */
  readonly compared: readonly Chain[];
}

const orderedKeyOfList = (list: readonly Chain[]): string =>
  [...new Set(list.map(({ children }) => orderedKeyOf(children)))].filter(Boolean).sort().join();

/** A selector that only a preprocessor can read is compared as one piece of text. */
const chainOf = (text: string): Chain =>
  (isPlainSelector(text) ? parseSelector(text).list[0] : undefined) ?? {
    children: [{ type: 'string', name: '', text: text.replace(/\s+/g, ' ') }],
  };

export default defineRule({
  name: 'no-duplicate-selectors',
  summary: 'Do not repeat a selector in one list, or a selector list in one stylesheet.',
  why: 'When two rules have the same selector, whoever edits the first may not know that the second overrides it. One rule shows all that applies in one place.',
  reads: 'file',
  messageArgs: ['the selector', 'the line on which it is first used'],
  primary: enabled,
  secondary: {
    disallowInList: toggle('Also report a selector that an earlier, different list holds.'),
    ignoreSelectors: names('Selectors that may repeat, with nesting resolved.'),
  },
  examples: [
    { bad: 'a, b {} b, a {}', good: 'a, b {} a {}' },
    { bad: 'nav a {} nav { & a {} }', good: 'nav a {} @media print { nav a {} }' },
    { options: [true, { disallowInList: true }], bad: 'a, b {} a {}', good: 'a, b {} i {}' },
    { options: [true, { ignoreSelectors: [':root'] }], bad: 'a {} a {}', good: ':root {} :root {}' },
  ],
  create({ options: { disallowInList, ignoreSelectors }, report, sheet, follows, tolerate }) {
    const seenIn = mapPerContext<Use>();
    const flattens = follows('flattened-nesting');
    const comparesComputed = follows('computed-selectors-checked');
    const orderMatters = follows('compound-order-matters');
    const keyOfAll = flattens ? orderedKeyOfList : keyOfList;
    const isIgnored = (selector: Chain) =>
      ignoreSelectors.patterns.length > 0 && (ignoreSelectors(keyOf(selector)) || ignoreSelectors(textOf(selector)));

    function note(seen: Map<string, Use>, use: Use): void {
      const { rule, written, compared } = use;
      if (compared.some(isIgnored)) return;
      const key = keyOfAll(compared);
      const first = seen.get(key);
      if (!first) return void (key && seen.set(key, use));
      if (orderMatters && orderedKeyOfList(compared) !== orderedKeyOfList(first.compared)) return tolerate(written);
      const related = first.rule.selector.locate(first.written);
      const line = sheet.lines.lineAt(related.start);
      const [at, stylelintAt] = placesOfResolved(rule, written, follows);
      report(at, `${quoted(written.text)} repeats the selector on line ${line}; merge the two`, {
        args: [written.text, line],
        related,
        stylelintAt,
      });
    }

    /** `each` has a use for every selector of the rule. */
    function check(rule: StyleRule, each: readonly Use[]): void {
      if (disallowInList) return each.forEach((use) => note(seenIn(rule), use));
      const { text, parsed } = rule.selector;
      if (parsed.list.length > 1 && isPlainRule(rule)) {
        const inList = new Map<string, Use>();
        for (const written of parsed.list) note(inList, { rule, written, compared: [written] });
      }
      const written = textPartOf(text, 0, text.length);
      note(seenIn(rule), { rule, written, compared: each.flatMap(({ compared }) => compared) });
    }

    function checkPlain(rule: StyleRule): void {
      const each: Use[] = [];
      const add = (resolved: Chain, written: TextPart) => each.push({ rule, written, compared: [resolved] });
      if (!isKeyframe(rule)) (flattens ? eachFlattened : eachResolved)(rule, add);
      // Where a parent's selector is left out, the rest is not the whole list.
      if (each.length && (!flattens || !parentRule(rule) || each.length === flatSelectorsOf(rule).length))
        check(rule, each);
    }

    function checkAny(rule: StyleRule): void {
      if (isKeyframe(rule) || holdsNestedProperties(rule)) return;
      const each = flatSelectorsOf(rule).map(({ text, written }) => ({ rule, written, compared: [chainOf(text)] }));
      check(rule, each);
    }

    return comparesComputed ? { styleRule: checkAny } : { selector: checkPlain };
  },
});
