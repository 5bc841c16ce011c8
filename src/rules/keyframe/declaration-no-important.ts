import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isKeyframes } from '../../css/keyframes.js';
import { closest } from '../../syntax/tree.js';

export default defineRule({
  name: 'keyframe-declaration-no-important',
  summary: 'Leave !important out of keyframes, where it voids the declaration.',
  why: 'Browsers ignore an important declaration in a keyframe, so the property is not animated at all: the opposite of what was meant.',
  reads: 'node',
  primary: enabled,
  examples: [
    { bad: '@keyframes fade { to { opacity: 0 !important } }', good: '@keyframes fade { to { opacity: 0 } }' },
  ],
  create: ({ report }) => ({
    declaration(declaration) {
      if (!declaration.important || !closest(declaration, isKeyframes)) return;
      report(declaration.important, 'Remove !important: in a keyframe, it makes browsers ignore the declaration');
    },
  }),
});
