import { test } from 'vitest';
import { check, scss } from '../harness.js';

test.each(['«/* a */»\nb {\n  «/** c\n  */»\n}', '// a\nb { top: 0; /* after code */ }\n/// c /* d */\n'])(
  '%j',
  (marked) => check('scss/comment-no-loud', true, marked, scss),
);
