import fs from 'node:fs';
import { expect, test } from 'vitest';
import { naming } from '../../src/workspace/selection.js';
import { project } from '../support.js';

test('another letter case or Unicode form names a file only if the file system says that it is the same', async () => {
  const [composed, decomposed] = ['caf\u00e9.css', 'cafe\u0301.css'];
  const { root, path, write } = project({ 'a.css': '', [composed]: '', 'src/b.css': '', 'c.css': 'lower' });
  // Links stand in for a file system that ignores the difference.
  if (!fs.existsSync(path('A.css'))) fs.linkSync(path('a.css'), path('A.css'));
  if (!fs.existsSync(path(decomposed))) fs.linkSync(path(composed), path(decomposed));
  if (!fs.existsSync(path('SRC'))) fs.symlinkSync(path('src'), path('SRC'));
  write({ 'C.css': 'upper' });
  const ignoresCase = fs.readFileSync(path('c.css'), 'utf8') === 'upper';

  const how = await naming(['a.css', composed, 'src', 'c.css'], root, root);
  expect(['A.css', decomposed, 'SRC/b.css', 'C.css'].map((name) => how(path(name)))).toEqual([
    'named',
    'named',
    'inFolders',
    ignoresCase ? 'named' : undefined,
  ]);
});
