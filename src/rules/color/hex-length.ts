import { replace } from '../../core/edit.js';
import { oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isHash } from '../../css/colors.js';
import { MAY_BE_ID, mayBeId } from './hash.js';

const shorten = (hex: string) => hex.replace(/^#([\da-f])\1([\da-f])\2([\da-f])\3(?:([\da-f])\4)?$/i, '#$1$2$3$4');
const lengthen = (hex: string) => hex.replace(/^#([\da-f])([\da-f])([\da-f])([\da-f])?$/i, '#$1$1$2$2$3$3$4$4');

export default defineRule({
  name: 'color-hex-length',
  summary: 'Write hex colors in one length.',
  why: 'With one length, each color has one spelling, so a search finds every use of it.',
  reads: 'node',
  fixable: true,
  fixSafety: 'Unsafe where the word may be an ID, as in `element(#aabbcc)`.',
  messageArgs: ['the color', 'the expected form'],
  primary: oneOf({ short: 'Three or four digits wherever they can say the same.', long: 'Six or eight digits.' }),
  examples: [
    { options: 'short', bad: 'a { color: #ffffff }', good: 'a { color: #fff }' },
    { options: 'long', bad: 'a { color: #fff }', good: 'a { color: #ffffff }' },
  ],
  only: { valueWord: (name) => name[0] === '#' },
  create: ({ primary, report }) => ({
    valueWord(word, declaration) {
      if (!isHash(word)) return;
      const wanted = primary === 'short' ? shorten(word.text) : lengthen(word.text);
      if (wanted === word.text) return;
      report(word, `Write ${word.text} as ${wanted}`, {
        args: [word.text, wanted],
        fix: replace(word, wanted),
        unsafe: mayBeId(word, declaration) ? MAY_BE_ID : undefined,
      });
    },
  }),
});
