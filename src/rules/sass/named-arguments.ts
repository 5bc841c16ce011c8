import { flags, names, oneOf } from '../../core/options.js';
import { defineRule, type RuleContext } from '../../core/rule.js';
import { isCssCall } from '../../css/sass/calls.js';
import { parseExpression } from '../../css/sass/expression.js';
import type { SassCall } from '../../css/sass/nodes.js';
import { parseSignature } from '../../css/sass/signature.js';
import type { Span } from '../../syntax/span.js';
import { isInText } from './boundaries.js';
import { inScss } from './example.js';

const primary = oneOf({ always: 'Every argument has a name.', never: 'No argument has a name.' });
const ignore = flags({ 'single-argument': 'Calls with one argument.' });

type Context = RuleContext<'always' | 'never', { readonly ignore: ReadonlySet<string> }>;

function checkArguments(
  { primary, options, report, tolerate, follows }: Context,
  call: SassCall,
  statement: Span,
): void {
  if (call.arguments.length === 1 && options.ignore.has('single-argument')) return;
  const details = follows('scss-marks-whole-statement') ? { stylelintAt: statement } : undefined;
  for (const argument of call.arguments) {
    const { key, rest } = argument;
    if (key?.type === 'variable') {
      if (primary === 'never')
        report(argument, `Pass ${key.text} to "${call.head.text}" by position, not by name`, details);
    } else if (primary === 'always') {
      // `$list...` cannot have a name.
      if (rest) tolerate(argument);
      else report(argument, `Name this argument of "${call.head.text}"`, details);
    }
  }
}

/** Earlier drafts of CSS had these, and stylelint-scss still passes them. */
const WITHDRAWN = new Set(['color-contrast', 'frames']);

export default [
  defineRule({
    name: 'scss/at-function-named-arguments',
    summary: 'Pass the arguments of Sass functions by name, or by position.',
    why: 'A name tells the reader what an argument means. A position lets the author of the function rename its parameters. A team should choose one.',
    reads: 'node',
    primary,
    secondary: { ignore, ignoreFunctions: names('Functions whose calls are not checked, with their namespaces.') },
    examples: inScss(
      { options: 'always', bad: 'a { top: space(2); }', good: 'a { top: space($steps: 2); }' },
      { options: 'never', bad: 'a { top: space($steps: 2); }', good: 'a { top: space(2); }' },
      {
        options: ['always', { ignore: ['single-argument'] }],
        bad: 'a { top: space(2, 4px); }',
        good: 'a { top: space(2); }',
      },
      {
        options: ['always', { ignoreFunctions: ['/^map\\./'] }],
        bad: 'a { top: space(2); }',
        good: 'a { top: map.get($gaps, "small"); }',
      },
    ),
    create: (context) => ({
      declaration(declaration) {
        const { value } = declaration;
        if (!value.text.includes('(')) return;
        for (const node of parseExpression(value.text).all) {
          if (node.type !== 'call' || context.options.ignoreFunctions(node.head.text) || isInText(node)) continue;
          if (!isCssCall(node) && !WITHDRAWN.has(node.head.text)) checkArguments(context, node, declaration);
          else if (context.primary === 'always') context.tolerate(node);
        }
      },
    }),
  }),
  defineRule({
    name: 'scss/at-mixin-named-arguments',
    summary: 'Pass the arguments of mixins by name, or by position.',
    why: 'A name tells the reader what an argument means. A position lets the author of the mixin rename its parameters. A team should choose one.',
    reads: 'node',
    primary,
    secondary: { ignore },
    examples: inScss(
      { options: 'always', bad: 'a { @include fade(1s); }', good: 'a { @include fade($duration: 1s); }' },
      { options: 'never', bad: 'a { @include fade($duration: 1s); }', good: 'a { @include fade(1s); }' },
      {
        options: ['always', { ignore: ['single-argument'] }],
        bad: 'a { @include fade(1s, 2s); }',
        good: 'a { @include fade(1s); }',
      },
    ),
    only: { atRule: ['include'] },
    create: (context) => ({
      atRule(atRule) {
        const { head, prelude } = atRule;
        if (head.text !== 'include') return;
        const { call, parentheses } = parseSignature(prelude.text);
        // stylelint-scss sees no arguments after a space.
        if (parentheses?.from === call.head.to) checkArguments(context, call, atRule);
      },
    }),
  }),
];
