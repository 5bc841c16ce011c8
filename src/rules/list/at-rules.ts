// Lists of at-rules, and of what they must hold or surround.
import { alternatives, byName, listOf, names, text } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isPlainAtRule, isPlainRule } from '../../css/dialect.js';
import { unprefixed } from '../../css/vendor.js';
import { outerSpan } from '../../syntax/gaps.js';
import { span } from '../../syntax/span.js';
import { closest } from '../../syntax/tree.js';
import { defineBothLists } from './family.js';

export default [
  ...defineBothLists('at-rule-allowed-list', 'at-rule-disallowed-list', {
    why: 'Some at-rules harm a project: `@import` delays rendering, `@extend` bloats the output, and a new one may not work in its browsers. A list turns that decision into a check.',
    ignoringPrefixes: ({ patterns }, name) => patterns.includes(unprefixed(name.toLowerCase())),
    noun: 'at-rule',
    plural: 'at-rules',
    spelling: 'without "@"',
    example: { options: ['media', 'layer'], listed: '@media print {}', unlisted: '@import "print.css";' },
    find: (check) => ({
      atRule(atRule) {
        const { name, start, head } = atRule;
        // `@charset` only looks like an at-rule: it marks the encoding.
        if (name !== 'charset' && isPlainAtRule(atRule))
          check(span(start, head.end), head.text, { written: `@${head.text}` });
      },
    }),
  }),
  defineRule({
    name: 'at-rule-property-required-list',
    summary: 'Give an at-rule the properties or descriptors that are listed for it.',
    why: 'A missing descriptor is not an error, but its default may be harmful: without `font-display`, text is invisible while its font loads.',
    reads: 'node',
    messageArgs: ['the at-rule', 'the missing name'],
    primary: byName(listOf(text()), 'For each at-rule, without "@", the names that its block must declare.'),
    examples: [
      {
        options: { 'font-face': ['font-display'] },
        bad: '@font-face { src: url(a.woff2) }',
        good: '@font-face { src: url(a.woff2); font-display: swap }',
      },
    ],
    create: ({ primary, report }) => ({
      atRule(atRule) {
        const { name, start, head, block, children } = atRule;
        const required = block && isPlainAtRule(atRule) ? primary(name).flat() : [];
        if (!required.length) return;
        const missing = new Set(required);
        for (const child of children) if (child.type === 'declaration') missing.delete(child.name);
        for (const property of missing) {
          report(span(start, head.end), `Add "${property}" to this @${name}`, { args: [`@${name}`, property] });
        }
      },
    }),
  }),
  defineRule({
    name: 'rule-nesting-at-rule-required-list',
    summary: 'Put every style rule inside one of the listed at-rules.',
    why: 'A rule outside every `@layer` overrides all rules inside one, whatever their specificity. One forgotten wrapper can undo the order that the layers set up.',
    reads: 'node',
    messageArgs: ['the first listed at-rule; the others follow'],
    primary: names('The at-rules, without "@", one of which must surround each rule at some depth.'),
    examples: [{ options: ['layer'], bad: 'a { color: red }', good: '@layer base { a { color: red } }' }],
    create: ({ primary, report, sheet }) => ({
      styleRule(rule) {
        if (!isPlainRule(rule) || closest(rule, (each) => each.type === 'at-rule' && primary(each.head.text))) return;
        const { patterns } = primary;
        const message = () => `Put this rule inside ${alternatives(patterns.map((each) => `@${String(each)}`))}`;
        report(outerSpan(sheet.text, rule), message, { args: patterns });
      },
    }),
  }),
];
