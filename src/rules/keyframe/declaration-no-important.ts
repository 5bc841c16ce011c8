import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isKeyframes, isKeyframesName } from '../../css/keyframes.js';
import { closest, eachDescendant } from '../../syntax/tree.js';

export default defineRule({
  name: 'keyframe-declaration-no-important',
  summary: 'Leave !important out of keyframes, where it voids the declaration.',
  why: 'Browsers ignore an important declaration in a keyframe, so the property is not animated at all: the opposite of what was meant.',
  reads: 'node',
  primary: enabled,
  examples: [
    { bad: '@keyframes fade { to { opacity: 0 !important } }', good: '@keyframes fade { to { opacity: 0 } }' },
  ],
  only: { atRule: isKeyframesName },
  create: ({ report }) => ({
    atRule(keyframes) {
      if (closest(keyframes, isKeyframes)) return;
      eachDescendant(keyframes, (node) => {
        if (node.type === 'declaration' && node.important)
          report(node.important, 'Remove !important: in a keyframe, it makes browsers ignore the declaration');
      });
    },
  }),
});
