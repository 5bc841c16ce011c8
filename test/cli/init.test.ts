import fs from 'node:fs';
import { expect, test } from 'vitest';
import { cli, repository } from '../support.js';

function install(repo, folder) {
  repo.write({ '.gitignore': 'node_modules', [`${folder}/node_modules/hemline/schema.json`]: '{}' });
  fs.mkdirSync(repo.path(`${folder}/node_modules/.bin`));
  fs.symlinkSync(cli, repo.path(`${folder}/node_modules/.bin/hemline`));
}

test('the configuration is short, names its schema, and finds dangling references', () => {
  const repo = repository({ 'web/a.css': ':root { --gap: 0 }', 'web/b.css': 'b { top: var(--gap) }' });
  install(repo, '.');
  repo.run(['init'], { cwd: repo.path('web') });
  expect(JSON.parse(repo.read('web/.stylelintrc.json'))).toEqual({
    $schema: '../node_modules/hemline/schema.json',
    extends: 'hemline:recommended',
    rules: { 'no-dangling-references': true },
  });
  repo.write({ 'web/a.css': ':root {}' });
  expect(repo.problems(['diff'])).toEqual(['web/a.css:1:7 block-no-empty', 'web/b.css:1:14 no-dangling-references']);
});

test('a hook from a subfolder finds the command there, and lints that folder', () => {
  const repo = repository({ 'my web/package.json': '{}' });
  install(repo, 'my web');
  repo.run(['init', '--hook'], { cwd: repo.path('my web') });
  repo.commit({ 'vendor/a.css': 'a { colr: red }' });
  expect(() => repo.commit({ 'my web/a.css': 'a { colr: red }' })).toThrow('property-no-unknown');
});

test.each([
  ['a folder that other repositories share', '../hooks', undefined],
  ["the project's own folder", '.githooks', '.githooks/pre-commit'],
  ['Husky', '.husky/_', '.husky/pre-commit'],
])('with hooks in %s', (_, folder, written) => {
  const repo = repository();
  repo.git('config', 'core.hooksPath', repo.path(folder));
  expect(repo.run(['init', '--hook']).stdout).toContain(written ? `Wrote ${written}` : 'none was written');
  expect(fs.existsSync(repo.path(written ?? `${folder}/pre-commit`))).toBe(!!written);
});
