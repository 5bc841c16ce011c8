// Lists of the functions that Sass calls, and of the extensions of the files that it imports.
import { knownFunctions } from '../../css/functions.js';
import { loadsOf } from '../../css/sass/loads.js';
import type { Fragment } from '../../syntax/fragment.js';
import { part } from '../../syntax/span.js';
import type { ValueFunction } from '../../syntax/value.js';
import { defineBothLists, defineList } from './family.js';

const EXTENSION = /(?<=[^/\\.]\.)[^/\\.]+$/;

/** CSS took these names long after Sass had them. */
const OLDER_IN_SASS = new Set(['alpha', 'if', 'random']);

const isCssFunction = (name: string): boolean => knownFunctions().has(name.toLowerCase()) && !OLDER_IN_SASS.has(name);

export default [
  defineList('scss/function-disallowed-list', {
    why: 'Some functions are deprecated in Sass, or bypass the design system, as `darken()` does. Unlike `function-disallowed-list`, this rule finds them under any namespace, and in at-rules such as `@return`. It leaves the functions of CSS to that rule.',
    noun: 'function',
    plural: 'functions',
    spelling: 'without a namespace',
    example: {
      options: ['random'],
      syntax: 'postcss-scss',
      listed: 'a { order: math.random(9) }',
      unlisted: 'a { order: math.round(1.5) }',
    },
    find(check, { follows }) {
      function checkCall({ head }: ValueFunction, within: Fragment, tolerated: boolean): void {
        const name = head.text.slice(head.text.indexOf('.') + 1);
        if (name && !isCssFunction(head.text)) check(part(head.to - name.length, head.to), name, { within, tolerated });
      }
      const skipsAtRules = follows('sass-function-list-skips-at-rules');
      return {
        valueFunction: (fn, { value }) => checkCall(fn, value, false),
        preludeFunction(fn, { name, prelude }) {
          const isOwnName = fn.from === 0 && (name === 'function' || name === 'mixin' || name === 'include');
          if (!isOwnName) checkCall(fn, prelude, skipsAtRules);
        },
      };
    },
  }),
  ...defineBothLists(
    'scss/at-import-partial-extension-allowed-list',
    'scss/at-import-partial-extension-disallowed-list',
    {
      why: 'Sass finds a partial without its extension, so the file can change its syntax and no import needs to change. A list says which extensions a team wants to see all the same.',
      noun: 'extension',
      plural: 'extensions',
      spelling: 'in lower case and without a dot',
      example: {
        options: ['scss'],
        syntax: 'postcss-scss',
        listed: '@import "grid.scss";',
        unlisted: '@import "grid.sass";',
      },
      find: (check) => ({
        atRule(atRule) {
          if (atRule.name !== 'import') return;
          for (const { url, isCss } of loadsOf(atRule)) {
            const found = isCss || url.text.includes('//') ? null : EXTENSION.exec(url.text.trimEnd());
            if (!found) continue;
            const [written, from] = [found[0], url.from + found.index];
            check(part(from, from + written.length), written.toLowerCase(), { written });
          }
        },
      }),
    },
  ),
];
