import { describe, test } from 'vitest';
import { check, scss } from '../harness.js';

test('comment-no-empty reports block comments without text', () =>
  check('comment-no-empty', true, '«/**/» /* a */ p { «/*\n*/» }\n//\n', scss));

describe('comment-whitespace-inside', () => {
  const rule = 'comment-whitespace-inside';

  test('adds spaces inside any number of stars', () =>
    check(rule, 'always', '/**«o»n«e»**/ /*\ttwo\n*/', { fixed: '/** one **/ /*\ttwo\n*/' }));

  test('removes whitespace', () => check(rule, 'never', '/*«\n  »one« »*/ /***/', { fixed: '/*one*/ /***/' }));

  test.each(['always', 'never'])('%s leaves licences, source maps and // alone', (option) =>
    check(rule, option, '/*! MIT*/ /*# map */\n//a \n', scss),
  );

  test('offers no fix that would end the comment early', () => check(rule, 'never', '/**« »/path*/'));
});

describe('no-invalid-double-slash-comments', () => {
  const rule = 'no-invalid-double-slash-comments';

  test('reports declarations, and selectors to the end of their line', () =>
    check(rule, true, 'p,\n«// b,»\ni { «//top: 0;» fill: url(//a) }'));

  test('accepts them where they are comments', () => check(rule, true, 'p, // b\ni {\n// top: 0;\n}', scss));
});
