import { enabled, names, toggle } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isKeyframe } from '../../css/keyframes.js';
import { resolveSelectors, type Chain } from '../../css/nesting.js';
import { keyOf, keyOfList, textOf } from '../../css/selector-text.js';
import type { Span } from '../../syntax/span.js';
import type { StyleRule } from '../../syntax/tree.js';
import { mapPerContext } from './contexts.js';
import { quoted } from './wording.js';

export default defineRule({
  name: 'no-duplicate-selectors',
  summary: 'Do not repeat a selector in one list, or a selector list in one stylesheet.',
  reads: 'file',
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
  create({ options: { disallowInList, ignoreSelectors }, report, sheet }) {
    const seenIn = mapPerContext<Span>();
    const isIgnored = (selector: Chain) =>
      ignoreSelectors.patterns.length > 0 && (ignoreSelectors(keyOf(selector)) || ignoreSelectors(textOf(selector)));

    function note(seen: Map<string, Span>, key: string, at: Span, text: string): void {
      const first = seen.get(key);
      if (!first) return void seen.set(key, at);
      const line = sheet.lines.lineAt(first.start);
      report(at, `${quoted(text)} repeats the selector on line ${line}; merge the two`, {
        args: [text, line],
        related: first,
      });
    }

    /** Notes each selector of the rule. `compared` are the forms by which they are told apart. */
    function noteEach(seen: Map<string, Span>, { selector }: StyleRule, compared: readonly Chain[]): void {
      selector.parsed.list.forEach((written, index) => {
        const form = compared[index];
        if (form?.children.length && !isIgnored(form)) note(seen, keyOf(form), selector.locate(written), written.text);
      });
    }

    return {
      selector(rule) {
        const resolved = isKeyframe(rule) ? undefined : resolveSelectors(rule);
        if (!resolved) return;
        if (disallowInList) return noteEach(seenIn(rule), rule, resolved);
        const { selector } = rule;
        if (resolved.length > 1) noteEach(new Map(), rule, selector.parsed.list);
        if (selector.text && !resolved.some(isIgnored))
          note(seenIn(rule), keyOfList(resolved), selector, selector.text);
      },
    };
  },
});
