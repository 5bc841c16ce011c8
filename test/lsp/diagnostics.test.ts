import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { config, eventually, withPlugin } from '../daemon/support.js';
import { project, repository } from '../support.js';
import { editor } from './support.js';

test('diagnostics follow the buffer, not the file, and go when it is closed', async () => {
  const repo = repository({ ...config, 'a.css': 'a {}\n' });
  const buffer = (await editor(repo)).open('a.css', 'a { color: #ffffff }\n');
  await buffer.shows('color-hex-length #ffffff');
  buffer.type('', { start: { line: 0, character: 12 }, end: { line: 0, character: 15 } });
  await buffer.shows();
  buffer.type('a { color: red');
  await buffer.shows('CssSyntaxError a');
  buffer.close();
  await eventually(() => expect(buffer.history().at(-1)).toEqual({ uri: buffer.uri, diagnostics: [] }));
});

test('a diagnostic has its severity, rule link and related place', async () => {
  const url = 'https://example.invalid/duplicates';
  const rules = { 'no-duplicate-selectors': [true, { severity: 'warning', url }] };
  const buffer = (await editor(project({ '.stylelintrc.json': { rules } }))).open('a.css', 'a {}\na {}\n');
  const on = (line) => ({ start: { line, character: 0 }, end: { line, character: 1 } });
  expect(await buffer.shows('no-duplicate-selectors a')).toEqual([
    {
      range: on(1),
      severity: 2,
      source: 'hemline',
      code: 'no-duplicate-selectors',
      codeDescription: { href: url },
      message: expect.not.stringContaining('no-duplicate-selectors'),
      relatedInformation: [{ location: { uri: buffer.uri, range: on(0) }, message: expect.any(String) }],
    },
  ]);
});

test('ranges and edits are right after a byte-order mark, any line end and emoji', async () => {
  const client = await editor(project(config));
  for (const [i, before] of [
    '\uFEFF',
    '\uFEFF\n',
    '/* 😀😀 */',
    '\r\n\r\n',
    '\r\r',
    '\uFEFF/*😀*/\r\n\r/*😀*/',
  ].entries()) {
    const buffer = client.open(`${i}.css`, `${before}a { color: #ffffff }\r\n`);
    await buffer.shows('color-hex-length #ffffff');
    await buffer.apply((await buffer.actions('#'))[0]);
    expect(buffer.text()).toBe(`${before}a { color: #fff }\r\n`);
    buffer.type(`${before}a { color: #000000 }`);
    await buffer.fixAll();
    expect(buffer.text()).toBe(`${before}a { color: #000 }`);
    buffer.type(`${before}a { color: red`);
    await buffer.shows('CssSyntaxError a');
  }
});

test('versions that are superseded are neither linted nor published', async () => {
  const repo = project(
    withPlugin(`
      const fs = require('node:fs');
      fs.appendFileSync(__dirname + '/../seen', text + '\\n');
      while (!fs.existsSync(__dirname + '/../go')) await new Promise((resolve) => setTimeout(resolve, 10));
    `),
  );
  const seen = () => new Set(fs.readFileSync(path.join(repo.home, 'seen'), 'utf8').trim().split('\n'));
  const client = await editor(repo);
  const buffer = client.open('a.css', 'a {}');
  await eventually(seen);
  for (const name of 'bcde') buffer.type(`${name} {}`);
  // Its answer shows that the server has read the changes.
  await client.open('notes:x', '').actions();
  fs.writeFileSync(path.join(repo.home, 'go'), '');
  await buffer.shows('block-no-empty {}');
  expect(buffer.history().map(({ version }) => version)).toEqual([5]);
  expect([...seen()]).toEqual(['a {}', 'e {}']);
});

test('a configuration that asks for fixing does not hide problems', async () => {
  const repo = project({ '.stylelintrc.json': { fix: true, rules: { 'color-hex-length': 'short' } } });
  await (await editor(repo)).open('a.css', 'a { color: #ffffff }').shows('color-hex-length #ffffff');
});

test('an untitled buffer, or a file with an odd extension, is read by its language', async () => {
  const client = await editor(project(config));
  const scss = "// it's fine\na { color: #ffffff }";
  await client.open('untitled:Untitled-1', scss, 'scss').shows('color-hex-length #ffffff');
  await client.open('untitled:Untitled-4', scss, 'less').shows('color-hex-length #ffffff');
  await client.open('untitled:Untitled-2', '<style>a {}</style>', 'vue').shows('block-no-empty {}');
  await client.open('a.theme', scss, 'scss').shows('color-hex-length #ffffff');
  await client.open('a.wxss', 'a {}', 'css').shows('block-no-empty {}');
  await client.open('untitled:Untitled-3', 'if (a) {}', 'javascript').shows();
});

test('other files are left alone, unless the configuration has a syntax for them', async () => {
  const overrides = [
    { files: ['*.tpl'], customSyntax: 'postcss-html' },
    { files: ['*.skin'], customSyntax: 'postcss-scss' },
  ];
  const repo = project({
    '.stylelintrc.json': { customSyntax: 'postcss-scss', overrides, rules: { 'block-no-empty': true } },
  });
  const client = await editor(repo);
  await client.open('a.js', 'if (a) {}', 'javascript').shows();
  await client.open('a.tpl', '<style>a {}</style>', 'smarty').shows('block-no-empty {}');
  await client.open('a.skin', 'a {}', 'plaintext').shows('block-no-empty {}');
  for (const name of ['node_modules/x/a.css', 'git:/a.css', 'file://']) {
    const buffer = client.open(name, 'a {}', 'css');
    expect(await buffer.actions('{')).toEqual([]);
    expect(buffer.history()).toEqual([]);
  }
});

test('each document is linted in its own project, also through a link or in a folder yet to be made', async () => {
  const first = repository(config);
  const second = repository({ '.stylelintrc.json': { rules: { 'color-named': 'never' } } });
  const loose = project();
  fs.symlinkSync(second.root, path.join(second.home, 'link'));
  const client = await editor(first);
  const open = (...parts) => client.open(pathToFileURL(path.join(...parts)).href, 'a { color: red } b {}');
  await open(first.root, 'new folder/é#.css').shows('block-no-empty {}');
  await open(second.home, 'link/a.css').shows('color-named red');
  await open(loose.root, 'a.css').shows('block-no-empty {}');
  expect(client.log).toEqual([expect.stringContaining('No Stylelint configuration')]);
  expect(client.messages).toEqual([]);
});
