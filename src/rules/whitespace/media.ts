import type { Visitor } from '../../core/rule.js';
import type { ValueFragment } from '../../syntax/fragment.js';
import type { SpacingCheck } from './check.js';
import { family, type Visit } from './family.js';
import { breaksLine, gapPastComments } from './gaps.js';
import { padding } from './kinds.js';
import { findSigns } from './signs.js';

const eachQueryList = (check: SpacingCheck, judge: (prelude: ValueFragment) => void): Visitor => ({
  atRule({ name, prelude }) {
    if (name === 'media' && check.holdsIn(prelude)) judge(prelude);
  },
});

const eachSign =
  (signs: string, judge = (check: SpacingCheck, at: number) => check.beside(at)): Visit =>
  (check) =>
    eachQueryList(check, (prelude) => {
      for (const at of findSigns(check.text, prelude, signs)) {
        if (check.goesOn(prelude, at)) judge(check, at);
      }
    });

const colon = family({
  token: 'colon',
  tokens: 'the colon of a media feature',
  why: 'Breakpoints are repeated across a project, and are changed by searching for them.',
  sample: '@media (min-width«:» 40em) {}',
  visit: eachSign(':'),
});

const operator = family({
  token: 'operator',
  tokens: 'the range operators of a media feature',
  why: 'A range is easy to misread when its operator runs into a name or number in some places only.',
  sample: '@media (width «>=» 40em) {}',
  visit: eachSign('<>=', (check, at) => {
    const { text } = check;
    const endsOperator = text[at] === '=' && '<>=!'.includes(text.charAt(at - 1));
    if (endsOperator) return;
    const gap = check.gapBeside(at, text[at + 1] === '=' ? 2 : 1);
    check.judge(gap, check.requirement.side === 'after' ? gap.start : at - 1);
  }),
});

const parentheses = family({
  token: 'parenthesis',
  tokens: 'the parentheses of a media feature',
  why: 'The parentheses mark each condition of a media query.',
  sample: '@media («min-width: 40em») {}',
  visit: (check) =>
    eachQueryList(check, ({ start, parsed }) => {
      for (const node of parsed.all) {
        if (node.type !== 'function' || node.unclosed) continue;
        check.inside(start + node.head.to, start + node.to - 1, start + node.from + 1);
      }
    }),
});

const comma = family({
  token: 'comma',
  tokens: 'the commas of a media query list',
  construct: 'list',
  why: 'A comma between media queries means "or", and is easy to miss among their keywords.',
  sample: '@media screen«,» print {}',
  multiLineSample: '@media screen\n  and (hover)«,»\n  print {}',
  visit: eachSign(','),
});

/** Where a line break is wanted, comments may come before it. */
function newlineAfterComma(check: SpacingCheck, at: number): void {
  const gap = check.requirement.wanted ? gapPastComments(check.text, at + 1, breaksLine) : check.gapBeside(at);
  check.judge(gap, gap.start - 1);
}

export default [
  colon('media-feature-colon-space-after'),
  colon('media-feature-colon-space-before'),
  operator('media-feature-range-operator-space-after'),
  operator('media-feature-range-operator-space-before'),
  parentheses('media-feature-parentheses-space-inside', { kind: padding }),
  comma('media-query-list-comma-newline-after', { visit: eachSign(',', newlineAfterComma) }),
  comma('media-query-list-comma-newline-before'),
  comma('media-query-list-comma-space-after'),
  comma('media-query-list-comma-space-before'),
];
