// The kinds of component that most values are made of. A grammar that takes all of a kind's samples takes whatever its
// pattern matches, so the samples must span the kind: its extremes, and each of its forms. The first match counts.
import { lexer } from './lexer.js';

const oneOf = (...patterns) => `(?:${patterns.join('|')})`;
const call = (names, inside) => String.raw`(?:${names})\(\s*${inside}\s*\)`;
const COMMA = String.raw`\s*,\s*`;
const list = (item, min, max = min) => `${item}(?:${COMMA}${item}){${min - 1},${max === Infinity ? '' : max - 1}}`;

const DIGITS = String.raw`(?:\d+(?:\.\d+)?|\.\d+)`;
const NUMBER = `-?${DIGITS}`;
const FRACTION = String.raw`0?\.\d+`;
const UNIT = '(?:px|r?em|[dsl]?v[wh]|vmin|vmax|ch|ex|lh|pt|cm|mm|in)';
const ANGLE = `${NUMBER}(?:deg|turn|rad)`;
const OFFSET = oneOf(`${NUMBER}(?:${UNIT}|%)`, '0');
const LENGTH = oneOf(`${NUMBER}${UNIT}`, '0');
const quoted = (mark) => String.raw`${mark}[^${mark}\\\n\r\f]*(?:\\.[^${mark}\\\n\r\f]*)*${mark}`;
const STRING = oneOf(quoted('"'), quoted("'"));
const ALPHA = `${NUMBER}%?`;
const CALC = String.raw`calc\([\w\s.%*+(),-]*(?:/[\w\s.(-][\w\s.%*+(),-]*)*\)`;

const COLOR_NAME = oneOf(
  ...lexer.types['named-color'].syntax.terms.map(({ name }) => name),
  'transparent|currentcolor',
);
const COLOR = oneOf(
  String.raw`#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})`,
  call('rgba?', `${list(NUMBER, 3)}(?:${COMMA}${ALPHA})?`),
  call('hsla?', `${NUMBER}(?:deg)?${COMMA}${list(`${NUMBER}%`, 2)}(?:${COMMA}${ALPHA})?`),
  call('rgba?|oklab', String.raw`${ALPHA}\s+${ALPHA}\s+${ALPHA}(?:\s*/\s*${ALPHA})?`),
  call('hsla?', String.raw`${NUMBER}(?:deg)?\s+${ALPHA}\s+${ALPHA}(?:\s*/\s*${ALPHA})?`),
  call('oklch', String.raw`${ALPHA}\s+${ALPHA}\s+${NUMBER}(?:deg)?(?:\s*/\s*${ALPHA})?`),
);
const COLOR_STOP = String.raw`${oneOf(COLOR, 'transparent|black|white')}(?:\s+${OFFSET})?`;
const DIRECTION = oneOf(ANGLE, 'to (?:top|bottom)(?: left| right)?', 'to (?:left|right)');

export const kinds = {
  zero: ['0', '0'],
  one: ['1', '1'],
  count: [String.raw`[1-9]\d{0,2}`, '2', '999'],
  integer: [String.raw`[1-9]\d*`, '1000', '9999999999'],
  negativeInteger: [String.raw`-[1-9]\d*`, '-1', '-9999999999'],
  fraction: [FRACTION, '0.0', '.0001', '0.9999'],
  number: [DIGITS, '0.0', '1.5', '9999999999.5'],
  negativeNumber: [NUMBER, '-0', '-.5', '-9999999999.5'],
  length: [DIGITS + UNIT, '0px', '9999999999em'],
  negativeLength: [NUMBER + UNIT, '-0px', '-9999999999em'],
  share: [String.raw`(?:\d\d?(?:\.\d+)?|100)%`, '0%', '100%'],
  percentage: [`${DIGITS}%`, '0%', '9999999999%'],
  negativePercentage: [`${NUMBER}%`, '-0%', '-9999999999%'],
  time: [`${DIGITS}m?s`, '0s', '9999999999ms'],
  flex: [`${DIGITS}fr`, '0fr', '9999999999fr'],
  angle: [ANGLE, '-9999999999deg', '9999999999turn'],
  string: [STRING, '""', '"a"'],
  color: [oneOf(COLOR, COLOR_NAME), '#000', 'red', 'transparent', 'currentcolor', 'rgba(0, 0, 0, 0)', 'oklch(0 0 0)'],
  // Not a name that `<custom-ident>` excludes.
  word: [`(?!${oneOf(...lexer.cssWideKeywords, 'default')}$)-?[a-z_][\\w-]*`, 'a', '-a-b'],
  dashedWord: [String.raw`--[\w-]+`, '--a'],
  url: [call('url', oneOf(STRING, String.raw`[!#-&*-[\]-~]*`)), 'url(a)', 'url("a")'],
  calc: [CALC, 'calc(1px + 1%)'],
  transform: [
    oneOf(
      call('translate', list(OFFSET, 1, 2)),
      call('translate[xy]', OFFSET),
      call('translatez', LENGTH),
      call('translate3d', list(OFFSET, 2) + COMMA + LENGTH),
      call('scale', list(NUMBER, 1, 2)),
      call('scale[xy]', NUMBER),
      call('scale3d', list(NUMBER, 3)),
      call('rotate[xyz]?|skew[xy]', oneOf(ANGLE, '0')),
    ),
    'translate(0)',
    'scale(1)',
    'rotate(0)',
  ],
  filter: [
    oneOf(
      call('blur', oneOf(DIGITS + UNIT, '0')),
      call('brightness|contrast|grayscale|invert|saturate', `${DIGITS}%?`),
    ),
    'blur(0)',
    'invert(1)',
  ],
  rectangle: [call('rect', list(LENGTH, 4)), 'rect(0, 0, 0, 0)'],
  attribute: [call('attr', String.raw`[a-z][\w-]*`), 'attr(a)'],
  easing: [call('cubic-bezier', list(`(?:0|1|${FRACTION})${COMMA}${NUMBER}`, 2)), 'cubic-bezier(0, 0, 1, 1)'],
  gradient: [
    call('linear-gradient', `(?:${DIRECTION}${COMMA})?${list(COLOR_STOP, 2, 8)}`),
    'linear-gradient(black, white)',
  ],
  format: [call('format', STRING), 'format("a")'],
  local: [call('local', STRING), 'local("a")'],
  // The test of a condition such as `@supports`, which may hold anything.
  test: [String.raw`\([\w\s:<=>.%#,-]+\)`, '(1 2 3)', '(a: b)'],
};
