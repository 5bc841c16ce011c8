// The rules on how partials are named when they are loaded, and on what they load.
import { remove } from '../../core/edit.js';
import { enabled, oneOf } from '../../core/options.js';
import { defineRule, type Rule } from '../../core/rule.js';
import { stylesheetUrlsOf } from '../../css/sass/loads.js';
import { part, span } from '../../syntax/span.js';
import { inScss } from './example.js';

const lastSegmentOf = (path: string): string => path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);

const LOADING_AT_RULES = ['import', 'use', 'forward', 'include'];

const SCSS = '.scss';

const noUnderscore = defineRule({
  name: 'scss/load-no-partial-leading-underscore',
  summary: 'Load partials without the underscore of their file name.',
  why: 'Sass finds `_theme.scss` under the name `theme`. Without the underscore, the URL stays right if the file stops being a partial.',
  reads: 'node',
  primary: enabled,
  examples: inScss({ bad: '@use "base/_theme";', good: '@use "base/theme";' }),
  only: { atRule: LOADING_AT_RULES },
  create: ({ report, follows }) => ({
    atRule(atRule) {
      if (!atRule.prelude.text.includes('_')) return;
      for (const { url, clause } of stylesheetUrlsOf(atRule)) {
        const name = lastSegmentOf(url.text);
        if (!/^_\S+$/.test(name) || (clause && follows('scss-underscore-unchecked-before-clause'))) continue;
        report(url, `Load the partial as "${name.slice(1)}", without its underscore`, { stylelintAt: atRule.head });
      }
    },
  }),
});

const extension = defineRule({
  name: 'scss/load-partial-extension',
  summary: 'Load Sass files with their extension, or without.',
  why: 'Sass finds a file either way. Without the extension a URL is shorter; with it, other tools can follow the URL too.',
  reads: 'node',
  fixable: true,
  fixSafety: 'Only "never" has a fix. It is unsafe outside Sass, where nothing adds the extension again.',
  messageArgs: ['under "never", the extension'],
  primary: oneOf({ always: 'Each URL has an extension.', never: 'No URL ends in `.scss`.' }),
  examples: inScss(
    { options: 'always', bad: '@use "theme";', good: '@use "theme.scss";' },
    { options: 'never', bad: '@use "theme.scss";', good: '@use "theme";' },
  ),
  only: { atRule: LOADING_AT_RULES },
  create: ({ primary, root, report }) => ({
    atRule(atRule) {
      if (primary === 'never' && !atRule.prelude.text.includes(SCSS)) return;
      for (const { url, clause } of stylesheetUrlsOf(atRule)) {
        // stylelint-scss passes any load that holds `:` or `//`, and sees no extension before a clause.
        if (/:|\/\//.test(url.text) || clause === 'with') continue;
        if (primary === 'always') {
          if (!lastSegmentOf(url.text).includes('.', 1))
            report(url, `Add the extension to "${url.text}"`, { stylelintAt: atRule.head });
        } else if (url.text.endsWith(SCSS) && !clause) {
          const at = part(url.to - SCSS.length, url.to);
          report(at, `Remove the extension from "${url.text}"`, {
            args: ['scss'],
            // Without it, `a.css.scss` would name another file.
            fix: /\.(?:css|s[ac]ss)\.scss$/.test(url.text) ? undefined : remove(at),
            unsafe: root.language === 'sass' ? undefined : 'Only Sass finds a file without its extension.',
          });
        }
      }
    },
  }),
});

/** The rule as stylelint-scss 6 also had it, which many shared configurations still name. */
const forImportOnly = (rule: Rule, name: string): Rule => ({
  ...rule,
  name,
  summary: `The older name of \`${rule.name}\`, which checks only \`@import\`.`,
  examples: rule.examples.map((each) => ({
    ...each,
    bad: each.bad.replace('@use', '@import'),
    good: each.good.replace('@use', '@import'),
  })),
  only: { atRule: ['import'] },
});

export default [
  noUnderscore,
  extension,
  forImportOnly(noUnderscore, 'scss/at-import-no-partial-leading-underscore'),
  forImportOnly(extension, 'scss/at-import-partial-extension'),
  defineRule({
    name: 'scss/partial-no-import',
    summary: 'Do not `@import` Sass files in a partial.',
    why: 'Sass prints a file again each time that it is imported. If only the entry files import, it is plain what each of them holds, and nothing is printed twice.',
    // Its verdict depends on the file's name.
    reads: 'project',
    primary: enabled,
    examples: inScss({ path: '_button.scss', bad: '@import "theme";', good: '@use "theme";' }),
    only: { atRule: ['import'] },
    create({ path, report }) {
      if (path !== undefined && (!lastSegmentOf(path).startsWith('_') || path.endsWith('.css'))) return {};
      let hasWarned = false;
      return {
        atRule(atRule) {
          if (hasWarned) return;
          for (const { url } of stylesheetUrlsOf(atRule)) {
            if (path !== undefined) report(url, `Do not import "${url.text}" in a partial`);
            else hasWarned = true;
          }
          // Stylelint marks a problem of the whole file in its second column.
          if (hasWarned) report(span(1, 2), 'Give this code a file name, which tells whether it is a partial');
        },
      };
    },
  }),
];
