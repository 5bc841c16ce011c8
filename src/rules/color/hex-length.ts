import { replace } from '../../core/edit.js';
import { oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isHash } from '../../css/colors.js';

const shorten = (hex: string) => hex.replace(/^#([\da-f])\1([\da-f])\2([\da-f])\3(?:([\da-f])\4)?$/i, '#$1$2$3$4');
const lengthen = (hex: string) => hex.replace(/^#([\da-f])([\da-f])([\da-f])([\da-f])?$/i, '#$1$1$2$2$3$3$4$4');

export default defineRule({
  name: 'color-hex-length',
  summary: 'Write hex colors in one length.',
  reads: 'node',
  fixable: true,
  primary: oneOf({ short: 'Three or four digits wherever they can say the same.', long: 'Six or eight digits.' }),
  examples: [
    { options: 'short', bad: 'a { color: #ffffff }', good: 'a { color: #fff }' },
    { options: 'long', bad: 'a { color: #fff }', good: 'a { color: #ffffff }' },
  ],
  create: ({ primary, report }) => ({
    valueWord(word) {
      if (!isHash(word)) return;
      const wanted = primary === 'short' ? shorten(word.text) : lengthen(word.text);
      if (wanted === word.text) return;
      report(word, `Write ${word.text} as ${wanted}`, { args: [word.text, wanted], fix: replace(word, wanted) });
    },
  }),
});
