import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { commandSummaries } from '../../src/cli/commands.js';
import { builtInRules } from '../../src/rules/index.js';
import { cli, project, repository } from '../support.js';

test.each([[[]], ...Object.keys(commandSummaries).map((name) => [[name]])])(
  'hemline %j has a short help with examples',
  (args) => {
    const { stdout, status } = project().run([...args, '--help']);
    expect(stdout).toMatch(new RegExp(`^Usage: hemline ${args}[^]*Examples:\\n +\\S`));
    expect([status, stdout.split('\n').length < 45]).toEqual([0, true]);
    expect(stdout.split('\n').filter((line) => line.length > 80)).toEqual([]);
  },
);

test('rules lists every rule, explains one, and suggests a name', () => {
  const folder = project();
  expect(folder.run(['rules']).stdout.match(/^ {2}[a-z-]+/gm)).toHaveLength(builtInRules.size);
  expect(folder.run(['rules', 'color-hex-length']).stdout).toMatch(
    /"short" or "long"[^]*Reported:\n +a \{ color: #ffffff \}/,
  );
  expect(folder.run(['rules', 'color-hex-lenght'])).toMatchObject({
    status: 64,
    stderr: expect.stringContaining('"color-hex-length"'),
  });
});

test('init writes a configuration that finds what the defaults find, and a hook that guards commits', () => {
  const repo = repository({
    'a.css': 'a { colr: red; top: red }\nb {}',
    'b.scss': '@use "x";\na { top: $a; colr: red }',
  });
  const byDefault = repo.problems();
  expect(repo.run(['init']).stdout).toContain('init --hook');
  expect(fs.existsSync(repo.path('.git/hooks/pre-commit'))).toBe(false);
  expect([repo.problems(), repo.run([]).stderr]).toEqual([byDefault, '']);

  repo.run(['init', '--hook']);
  repo.write({ '.gitignore': 'node_modules', 'node_modules/.bin/keep': '' });
  fs.symlinkSync(cli, repo.path(path.join('node_modules/.bin/hemline')));
  repo.commit({ 'c.css': 'c { top: 0 }' });
  expect(() => repo.commit({ 'c.css': 'c { tpo: 0 }' })).toThrow('property-no-unknown');
});

test('init overwrites nothing', () => {
  const files = { 'package.json': '{ "stylelint": { "rules": {} } }', '.git/hooks/pre-commit': 'mine' };
  const repo = repository();
  repo.write(files);
  expect(repo.run(['init', '--hook']).status).toBe(0);
  expect([Object.keys(files).map(repo.read), fs.existsSync(repo.path('.stylelintrc.json'))]).toEqual([
    Object.values(files),
    false,
  ]);
});
