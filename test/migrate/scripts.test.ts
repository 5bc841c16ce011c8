import { expect, test } from 'vitest';
import { stylelintCommands, withHemline } from '../../src/migrate/scripts.js';

const swap = (script, hasScript = false) => withHemline(script, stylelintCommands(script, hasScript));

test.each([
  ['stylelint "**/*.css"', 'hemline "**/*.css"'],
  ['eslint . && stylelint a.css; stylelint b.css', 'eslint . && hemline a.css; hemline b.css'],
  ['cross-env A="b c" stylelint .', 'cross-env A="b c" hemline .'],
  ['npx --no-install stylelint .', 'npx --no-install hemline .'],
  ['pnpm exec stylelint .', 'pnpm exec hemline .'],
  ['yarn stylelint .', 'yarn hemline .'],
  ['./node_modules/.bin/stylelint .', './node_modules/.bin/hemline .'],
  ['git ls-files | xargs stylelint', 'git ls-files | xargs hemline'],
  [`concurrently "eslint ." "stylelint '*.css'"`, `concurrently "eslint ." "hemline '*.css'"`],
  ['stylelint -c stylelint.config.js stylelint', 'hemline -c stylelint.config.js stylelint'],
])('swaps the command in %s', (script, swapped) => expect(swap(script)).toBe(swapped));

test.each([
  'npm run stylelint',
  'yarn stylelint --fix',
  'pnpm run -s stylelint',
  'npm run stylelint:css',
  'run-p eslint stylelint',
  'stylelint-config-prettier-check',
  'echo "stylelint && stylelint"',
  'gulp stylelint',
])('leaves %s alone in a package with a script of that name', (script) => expect(swap(script, true)).toBe(script));

test('reads the arguments as a shell does', () => {
  const [command] = stylelintCommands(`stylelint "a b/*.{css,scss}" 'c.css' --config="d e" 2>&1 > log || true`, false);
  expect(command).toMatchObject({ args: ['a b/*.{css,scss}', 'c.css', '--config=d e'], needsShell: false });
});

test.each(['stylelint $FILES', 'stylelint $(git ls-files)', 'cd web && stylelint .', 'ls | xargs stylelint a.css'])(
  'only a shell can run %s',
  (script) => expect(stylelintCommands(script, false)).toMatchObject([{ needsShell: true }]),
);
