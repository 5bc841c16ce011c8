import type { Example } from '../../core/rule.js';
import { examplesOf, spaced, tight } from './family.js';

const AT_RULE = 'a {}\n¶@media print {}';
const IMPORTS = '@import "a.css";\n¶@import "b.css";';
const STATEMENTS = '@layer base;\n¶@import "a.css";';
const FIRST_AT_RULE = 'a {\n¶  @media print {}\n}';
const NESTED_AT_RULE = 'a {\n  top: 0;\n¶  @media print {}\n}';

export const atRules: Example[] = [
  ...examplesOf({
    plain: AT_RULE,
    except: {
      'after-same-name': '@media print {}\n¶@media screen {}',
      'blockless-after-blockless': STATEMENTS,
      'blockless-after-same-name-blockless': IMPORTS,
      'first-nested': FIRST_AT_RULE,
      'inside-block': NESTED_AT_RULE,
    },
    ignore: {
      'after-comment': '/* Paper */\n@media print {}',
      'blockless-after-blockless': tight(STATEMENTS),
      'blockless-after-same-name-blockless': tight(IMPORTS),
      'first-nested': tight(FIRST_AT_RULE),
      'inside-block': tight(NESTED_AT_RULE),
    },
  }),
  { options: ['always', { ignoreAtRules: ['import'] }], bad: tight(AT_RULE), good: tight(IMPORTS) },
];

const COMMENT = 'a {}\n¶/* Buttons */\nb {}';

export const comments: Example[] = [
  ...examplesOf({
    plain: COMMENT,
    except: { 'first-nested': 'a {\n¶  /* Reset */\n  top: 0;\n}' },
    ignore: {
      'after-comment': '/* Buttons */\n/* and links */',
      'stylelint-commands': 'a {}\n/* stylelint-disable block-no-empty */',
    },
  }),
  { options: ['always', { ignoreComments: ['/^rtl:/'] }], bad: tight(COMMENT), good: 'a {}\n/* rtl:ignore */\nb {}' },
];

/** The situations of a declaration, which are the same for custom properties. */
function ofDeclarations(plain: string, declaration: string, afterSame: string, same: string): Example[] {
  const after = (previous: string) => `a {\n${previous && `\n  ${previous}\n`}¶  ${declaration};\n}`;
  const shared = { 'after-comment': after('/* Reset */'), [afterSame]: after(`${same};`), 'first-nested': after('') };
  return examplesOf({
    plain: after(plain),
    except: { 'after-block': after('b {}'), ...shared },
    ignore: {
      ...Object.fromEntries(Object.entries(shared).map(([keyword, sample]) => [keyword, tight(sample)])),
      'inside-single-line-block': `a { ${declaration} }`,
    },
  });
}

export const customProperties = ofDeclarations('top: 0;', '--gap: 0', 'after-custom-property', '--size: 0');
export const declarations = ofDeclarations('--gap: 0;', 'top: 0', 'after-declaration', 'left: 0');

const RULE = 'a {}\n¶b {\n  top: 0;\n}';
const FIRST_RULE = 'a {\n¶  b {}\n}';
const NESTED_RULE = 'a {\n  top: 0;\n¶  b {}\n}';

export const styleRules: Example[] = [
  ...examplesOf({
    plain: RULE,
    except: {
      'after-rule': RULE,
      'after-single-line-comment': '/* Links */\n¶a {}',
      'first-nested': FIRST_RULE,
      'inside-block': NESTED_RULE,
      'inside-block-and-after-rule': '@media print {\n\n  a {}\n¶  b {}\n}',
    },
    ignore: {
      'after-comment': '/* Links */\na {}',
      'first-nested': tight(FIRST_RULE),
      'inside-block': tight(NESTED_RULE),
    },
  }),
  { options: 'always-multi-line', bad: tight(RULE), good: `${spaced(RULE)}\nc {}` },
  { options: 'never-multi-line', bad: spaced(RULE), good: `${tight(RULE)}\n\nc {}` },
];
