// Files as people save them.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { lint } from '../../src/index.js';
import { MAX_FILE_BYTES } from '../../src/files/read.js';
import { rewrite } from '../../src/files/rewrite.js';
import { project } from '../support.js';

const config = { rules: { 'color-hex-length': 'short' } };
const run = (folder, options) => lint({ cwd: folder.root, files: '*', config, cache: false, ...options });
const sheet = (color, note = 'é') => `/* ${note} */\na { content: "${note}"; color: ${color} }\n`;
const utf8 = (text) => Buffer.from(text);

test.each([
  ['UTF-8 with a byte-order mark', (color) => utf8(`\uFEFF${sheet(color)}`)],
  ['UTF-16 LE', (color) => iconv.encode(sheet(color), 'utf16le', { addBOM: true })],
  ['UTF-16 BE', (color) => iconv.encode(sheet(color), 'utf16be', { addBOM: true })],
  ['UTF-16 without a mark', (color) => iconv.encode(sheet(color), 'utf16le')],
  ['Windows-1252', (color) => iconv.encode(sheet(color, '€'), 'windows-1252')],
  ['bytes that no code page defines', (color) => Buffer.from(sheet(color, '\x81'), 'latin1')],
  [
    'Shift JIS, whose second bytes include the backslash',
    (color) => iconv.encode(`@charset "shift_jis";${sheet(color, '表')}`, 'shift_jis'),
  ],
  ['CRLF', (color) => utf8(sheet(color).replaceAll('\n', '\r\n'))],
  ['mixed line ends', (color) => utf8(sheet(color).replace('\n', '\r\n'))],
  ['no final newline', (color) => utf8(sheet(color).trimEnd())],
])('%s gives the clean result, and a fix keeps every other byte', async (_, saved) => {
  const folder = project({ 'a.css': saved('#ffffff') });
  expect(folder.list((await run(folder)).results)).toEqual(['a.css:2:26 color-hex-length']);
  expect((await run(folder, { fix: true })).results).toMatchObject([{ warnings: [], autofixed: true }]);
  expect(fs.readFileSync(folder.path('a.css'))).toEqual(saved('#fff'));
});

test('an emoji counts as two columns, as in Stylelint, and does not shift a fix', async () => {
  const folder = project({ 'A.CSS': sheet('#ffffff', '🧵') });
  expect(folder.list((await run(folder)).results)).toEqual(['A.CSS:2:27 color-hex-length']);
  await run(folder, { fix: true });
  expect(folder.read('A.CSS')).toBe(sheet('#fff', '🧵'));
});

test('a fix keeps a file’s mode, and its symbolic and hard links', async () => {
  const folder = project({ 'a.css': sheet('#ffffff'), 'b.css': sheet('#ffffff') });
  fs.chmodSync(folder.path('a.css'), 0o750);
  fs.symlinkSync('a.css', folder.path('0.css'));
  fs.linkSync(folder.path('b.css'), folder.path('c.css'));
  expect((await run(folder, { fix: true })).errored).toBe(false);
  expect(fs.readdirSync(folder.root).map(folder.read)).toEqual(Array(4).fill(sheet('#fff')));
  expect([
    fs.readlinkSync(folder.path('0.css')),
    fs.statSync(folder.path('a.css')).mode & 0o777,
    fs.statSync(folder.path('c.css')).nlink,
  ]).toEqual(['a.css', 0o750, 2]);
});

test('a fix is dropped if the file changed meanwhile', () => {
  const folder = project({ 'a.css': 'theirs' });
  expect(() => rewrite(folder.path('a.css'), utf8('old'), utf8('fixed'))).toThrow('changed meanwhile');
  expect(folder.read('a.css')).toBe('theirs');
});

test('a read-only file is named, keeps its problems, and is left alone', async () => {
  const folder = project({ 'a.css': sheet('#ffffff') });
  fs.chmodSync(folder.path('a.css'), 0o444);
  const [{ warnings }] = (await run(folder, { fix: true })).results;
  expect(warnings).toMatchObject([
    { rule: 'color-hex-length' },
    { rule: 'UncheckedFile', text: expect.stringContaining('read-only') },
  ]);
  expect(folder.read('a.css')).toBe(sheet('#ffffff'));
});

test.each([
  ['binary', (file) => fs.writeFileSync(file, Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13])), 'binary'],
  ['a dangling link', (file) => fs.symlinkSync('nowhere', file), 'does not exist'],
  ['a named pipe', (file) => execFileSync('mkfifo', [file]), 'not a regular file'],
  ['too large', (file) => (fs.writeFileSync(file, ''), fs.truncateSync(file, MAX_FILE_BYTES + 1)), 'limit of 20 MB'],
  ['nested too deeply', (file) => fs.writeFileSync(file, 'a{'.repeat(20_000) + '}'.repeat(20_000)), '500 levels'],
  [
    'too deep in one value',
    (file) => fs.writeFileSync(file, `a{b:${'f('.repeat(20_000)}${')'.repeat(20_000)}}`),
    '500 levels',
  ],
])('a file that is %s fails by name, and the others are linted', (_, make, cause) => {
  const folder = project({ '.stylelintrc.json': config, 'good.css': sheet('#ffffff') });
  make(folder.path('bad.css'));
  const { stdout, status } = folder.run(['bad.css', 'good.css']);
  expect(stdout).toMatch(new RegExp(`bad\\.css\\n.*${cause}[^]*good\\.css\\n.*color-hex-length`));
  expect(status).toBe(1);
});

test('a pattern that backtracks without end runs into the time limit', () => {
  const folder = project({
    '.stylelintrc.json': { rules: { 'selector-class-pattern': '^(a+)+$' } },
    'bad.css': `.${'a'.repeat(60)}b {}`,
    'good.css': '.b {}',
  });
  expect(folder.problems(['--timeout', '2'])).toEqual([
    'bad.css:1:1 UncheckedFile',
    'good.css:1:1 selector-class-pattern',
  ]);
});

test('a job large enough for workers gives what one thread gives', async () => {
  const rules = (i) =>
    Array.from({ length: 2000 }, (_, n) => `.a${i}-${n} { color: ${n % 500 ? '#fff' : '#ffffff'} }\n`).join('');
  const folder = project(Object.fromEntries(Array.from({ length: 60 }, (_, i) => [`${i}.css`, rules(i)])));
  // A function cannot be sent to a worker, which keeps the second run in this thread.
  const alone = { rules: { 'color-hex-length': ['short', { severity: () => 'error' }] } };
  const { results } = await run(folder);
  expect(folder.list(results)).toHaveLength(240);
  expect(results).toEqual((await run(folder, { config: alone })).results);
});
