import { enabled, names, toggle } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isPlainRule, isPlainSelector } from '../../css/dialect.js';
import { isKeyframe } from '../../css/keyframes.js';
import { resolveSelectors, type Chain } from '../../css/nesting.js';
import { eachFlattened, flatSelectorsOf, holdsNestedProperties, parentRule } from '../../css/selector-flattening.js';
import { keyOf, keyOfList, orderedKeyOf, textOf } from '../../css/selector-text.js';
import { parseSelector } from '../../syntax/parse-selector.js';
import { textPartOf, type TextPart } from '../../syntax/span.js';
import type { Container, StyleRule } from '../../syntax/tree.js';
import { contextOf, mapPerContext, partPrefixes } from './contexts.js';
import { placesOfResolved } from './places.js';
import { quoted } from './wording.js';

/** A selector, or a whole list. */
interface Use {
  readonly rule: StyleRule;
  readonly written: TextPart;
  /** What it resolves to. */
  readonly compared: readonly Chain[];
}

interface KeyedUse extends Use {
  readonly key: string;
  /** Only uses with the same scope are compared: the at-rule around them, or the rule whose list they stand in. */
  readonly scope: Container | undefined;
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
  perBlock: true,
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
  create({ options: { disallowInList, ignoreSelectors }, report, root, sheet, follows, tolerate, collect }) {
    const uses = collect<KeyedUse>();
    const flattens = follows('flattened-nesting');
    const comparesComputed = follows('computed-selectors-checked');
    const orderMatters = follows('compound-order-matters');
    const keyOfAll = flattens ? orderedKeyOfList : keyOfList;
    const prefixOf = partPrefixes({ root, sheet, follows });
    const isIgnored = (selector: Chain) =>
      ignoreSelectors.patterns.length > 0 && (ignoreSelectors(keyOf(selector)) || ignoreSelectors(textOf(selector)));

    function note(scope: KeyedUse['scope'], { rule, written, compared }: Use): void {
      const key = !compared.some(isIgnored) && keyOfAll(compared);
      if (key) uses.add({ rule, written, compared, key: prefixOf(rule) + key, scope });
    }

    function reportRepeat({ rule, written, compared }: Use, first: Use): void {
      if (orderMatters && orderedKeyOfList(compared) !== orderedKeyOfList(first.compared))
        return tolerate(rule.selector.locate(written));
      const related = first.rule.selector.locate(first.written);
      const line = sheet.lines.lineAt(related.start);
      const [at, stylelintAt] = placesOfResolved(rule, written, follows);
      report(at, `${quoted(written.text)} repeats the selector on line ${line}; merge the two`, {
        args: [written.text, line],
        related,
        stylelintAt,
      });
    }

    /** `list` has the rule's selectors with nesting resolved, and `written` those that they came from. */
    function noteRule(rule: StyleRule, list: readonly Chain[], written: readonly TextPart[]): void {
      const context = contextOf(rule);
      if (disallowInList)
        return written.forEach((each, i) => note(context, { rule, written: each, compared: list.slice(i, i + 1) }));
      const { text, parsed } = rule.selector;
      if (parsed.list.length > 1 && isPlainRule(rule) && hasRepeat(parsed.list))
        for (const each of parsed.list) note(rule, { rule, written: each, compared: [each] });
      note(context, { rule, written: textPartOf(text, 0, text.length), compared: list });
    }

    const hasRepeat = (list: readonly Chain[]) => new Set(list.map((each) => keyOfAll([each]))).size < list.length;

    function notePlain(rule: StyleRule): void {
      if (isKeyframe(rule)) return;
      if (flattens) return noteFlattened(rule);
      const list = resolveSelectors(rule);
      if (list?.length) noteRule(rule, list, rule.selector.parsed.list);
    }

    function noteFlattened(rule: StyleRule): void {
      const [list, written]: [Chain[], TextPart[]] = [[], []];
      eachFlattened(rule, (resolved, own) => (list.push(resolved), written.push(own)));
      // Where a parent's selector is left out, the rest is not the whole list.
      if (list.length && (!parentRule(rule) || list.length === flatSelectorsOf(rule).length))
        noteRule(rule, list, written);
    }

    function noteAny(rule: StyleRule): void {
      if (isKeyframe(rule) || holdsNestedProperties(rule)) return;
      const flat = flatSelectorsOf(rule);
      noteRule(
        rule,
        flat.map(({ text }) => chainOf(text)),
        flat.map(({ written }) => written),
      );
    }

    function end(): void {
      const seenIn = mapPerContext<Use>();
      uses.all.forEach((use) => {
        const seen = seenIn(use.scope);
        const first = seen.get(use.key);
        if (first) reportRepeat(use, first);
        else seen.set(use.key, use);
      });
    }

    return comparesComputed ? { styleRule: noteAny, end } : { selector: notePlain, end };
  },
});
