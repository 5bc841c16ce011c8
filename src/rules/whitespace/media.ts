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
  name: 'media-feature-colon',
  token: 'colon',
  tokens: 'the colon of a media feature',
  sample: '@media (min-width«:» 40em) {}',
  visit: eachSign(':'),
});

const operator = family({
  name: 'media-feature-range-operator',
  token: 'operator',
  tokens: 'the range operators of a media feature',
  sample: '@media (width «>=» 40em) {}',
  visit: eachSign('<>=', (check, at) => {
    const { text } = check;
    const endsOperator = text[at] === '=' && '<>=!'.includes(text.charAt(at - 1));
    if (endsOperator) return;
    const gap = check.gapBeside(at, text[at + 1] === '=' ? 2 : 1);
    check.judge(gap, check.demand.side === 'after' ? gap.start : at - 1);
  }),
});

const parentheses = family({
  name: 'media-feature-parentheses',
  token: 'parenthesis',
  tokens: 'the parentheses of a media feature',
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
  name: 'media-query-list-comma',
  token: 'comma',
  tokens: 'the commas of a media query list',
  construct: 'list',
  sample: '@media screen«,» print {}',
  visit: eachSign(','),
});

/** Where a line break is wanted, comments may come before it. */
function newlineAfterComma(check: SpacingCheck, at: number): void {
  const gap = check.demand.wanted ? gapPastComments(check.text, at + 1, breaksLine) : check.gapBeside(at);
  check.judge(gap, gap.start - 1);
}

export default [
  colon('space-after'),
  colon('space-before'),
  operator('space-after'),
  operator('space-before'),
  parentheses('space-inside', { kind: padding }),
  comma('newline-after', { sample: '@media screen,»\n  print {}', visit: eachSign(',', newlineAfterComma) }),
  comma('newline-before', { sample: '@media screen\n  «, print {}' }),
  comma('space-after'),
  comma('space-before'),
];
