// How results look, and how the selection follows them. The results are handed in, so that any can be tried.
import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { Lines } from '../../src/syntax/lines.js';
import { placeArguments } from '../../src/tui/editor.js';
import { BINDINGS } from '../../src/tui/model/keys.js';
import { highlight } from '../../src/tui/view/highlight.js';
import { cut, lineWidth, span, wrap } from '../../src/tui/view/text.js';
import { emptyResult } from '../../src/workspace/results.js';
import { eventually } from '../daemon/support.js';
import { mount, PAGE_DOWN } from './harness.js';

/** A result with a problem for each word that starts with `bad`. Equal words share an identity. */
function result(name, text) {
  const lines = new Lines(text);
  const warnings = [...text.matchAll(/bad[^\s;]*/g)].map(({ 0: word, index }) => {
    const { line, column } = lines.positionAt(index);
    const rule = word.length % 2 ? 'color-named' : 'unit-no-unknown';
    const edits = [{ start: index, end: index + 3, text: 'good' }];
    const endColumn = column + word.length;
    return {
      line,
      column,
      endLine: line,
      endColumn,
      rule,
      severity: 'error',
      text: `No ${word} (${rule})`,
      identity: word,
      edits,
    };
  });
  return { ...emptyResult(`/project/${name}`), text, warnings };
}

async function showing(files, options) {
  let listener;
  const workspace = {
    root: '/project',
    host: 'daemon',
    subscribe: async (request, each) => ((listener = request.scope ? listener : each), async () => {}),
    close() {},
  };
  const screen = mount({ root: '/project' }, { workspace, ...options });
  const update = (texts, removed = []) => {
    const results = Object.entries(texts).map(([name, text]) => result(name, text));
    listener.onUpdate({ results, removed: removed.map((name) => `/project/${name}`), milliseconds: 12, notes: [] });
  };
  update(files);
  await screen.shows('linted in 12 ms');
  return { ...screen, update, listener: () => listener };
}

const fills = (screen, width, height) =>
  eventually(() =>
    expect(screen.rows().map((row) => stringWidth(row))).toEqual(Array.from({ length: height }, () => width)),
  );

test('reads without color at 80x24', async () => {
  const screen = await showing({ 'a.css': 'a {\n\tcolor: bad;\n}\n', 'b.css': 'b { top: bad1 bad2 }' });
  expect(`\n${screen.text()}\n`).toMatchInlineSnapshot(`
    "
      Hemline   no Git repository                         linted in 12 ms  ● daemon 
     ✗ 3 errors  ▲ 0 warnings                                                       
    ╭─ [all] changed  new  lines  files  ──────────────────────────────── by file ─╮
    │  ▾ a.css                                                         1 ■■■■■     │
    │ ▌  ✗ 2:9     No bad                                                      fix │
    │  ▾ b.css                                                         2 ■■■■■■■■■ │
    │    ✗ 1:10    No bad1                                                     fix │
    │    ✗ 1:15    No bad2                                                     fix │
    │                                                                              │
    │                                                                              │
    │                                                                              │
    ╰───────────────────────────────────────────────────────────────────── 1 of 3 ─╯
    ╭─ a.css:2:9 ──────────────────────────────────────────────────────────────────╮
    │ ✗ No bad                                                                     │
    │   1  │ a {                                                                   │
    │   2  ┃     color: bad;                                                       │
    │      │            ^^^                                                        │
    │   3  │ }                                                                     │
    │ fix  -     color: bad;                                                       │
    │      +     color: good;                                                      │
    │ Write colors by name wherever possible, or never.                            │
    │                                                                              │
    ╰──────────────────────────────────────────────────────────────── color-named ─╯
     f fix  d disable  e edit  / filter  Tab scope  r by rule        ? help  q quit 
    "
  `);
});

test('follows resizes, and fills each size exactly with wide and hostile text', async () => {
  const hostile = '\x1B]0;title\x07\x1B[2J\u202E\u009B';
  const text = `/* ${'日本語'.repeat(60)} */\n.👩‍👩‍👧é\u0301 { 色: bad${hostile}${'幅'.repeat(200)}; }\n`;
  const screen = await showing({ [`${'名前'.repeat(60)}\n${hostile}.css`]: text }, { color: true });
  for (const keys of ['', 'r', 'lj', '?', 'q/幅']) {
    await screen.type(keys);
    for (const [width, height] of [
      [200, 50],
      [131, 20],
      [41, 13],
      [80, 24],
    ]) {
      screen.resize({ width, height });
      await fills(screen, width, height);
      const unstyled = screen.rows().map((row) =>
        row
          .split('\x1B')
          .map((part) => part.replace(/^\[\d+m/, ''))
          .join(''),
      );
      expect(unstyled).toEqual(screen.rows().map((row) => stripVTControlCharacters(row)));
      expect(unstyled.join('')).not.toMatch(/[\p{Cc}\u202E]/u);
    }
  }
  screen.resize({ width: 30, height: 5 });
  await screen.shows('The dashboard needs 40');
});

test('underlines the span after wide characters, and far into a minified line', async () => {
  const screen = await showing({ 'a.css': `.日本 { top: bad1 }${'a{top:0}'.repeat(9000)}b{top:bad2;}` });
  for (const word of ['bad1', 'bad2']) {
    await screen.selects(word);
    const at = screen.rows().findIndex((row) => row.includes('^^^^'));
    const [source, underline] = screen.rows().slice(at - 1);
    expect(underline.indexOf('^')).toBe(stringWidth(source.slice(0, source.indexOf(word))));
    expect(screen.text()).toContain(word.replace('bad', 'good'));
    await screen.type('j');
  }
});

test('the selection stays on its problem as results arrive, and moves on when that goes', async () => {
  const screen = await showing({ 'b.css': 'bad1\nbad2\nbad2\nbad3\n', 'c.css': 'bad4\n' });
  await screen.type('jj');
  await screen.selects(/3:1 +No bad2/);
  screen.update({ 'a.css': 'bad0\n'.repeat(30), 'b.css': '\n\nbad3\nbad1\nbad2\nbad2\n' });
  await screen.selects(/6:1 +No bad2/);
  screen.update({ 'b.css': 'bad2\n\n\nbad3\nbad1\nbad2\nbad2\n' });
  await screen.selects(/7:1 +No bad2/);
  await screen.type('kk');
  screen.update({ 'b.css': 'bad2\n\n\nbad3\ngood1\nbad2\nbad2\n' });
  await screen.selects(/6:1 +No bad2/);
  screen.update({}, ['b.css']);
  await screen.selects(/1:1 +No bad4/);
});

test('moves through 40,000 problems, with the heading of the file in sight', async () => {
  const files = Array.from({ length: 100 }, (_, i) => [`${100 + i}.css`, 'bad\n'.repeat(400)]);
  const screen = await showing(Object.fromEntries(files));
  await screen.type(PAGE_DOWN, PAGE_DOWN);
  await screen.shows(/▾ 100\.css.*\n.* 10:1 [^]*15 of 40,000/);
  await screen.type('G');
  await screen.shows('40,000 of 40,000');
  await screen.type('[[j');
  await screen.shows('198.css:1:1');
  await screen.type('z');
  await screen.selects('▸ 198.css');
});

test('ranks the rules with bars, and explains them', async () => {
  const screen = await showing({ 'a.css': 'bad bad1 bad2 bad3 bad4' }, { width: 200, height: 50 });
  await screen.shows(/For example, with "color-named"[^]*Top rules/);
  await screen.type('r');
  await screen.shows(/▸ unit-no-unknown +4 ■{25} [^]*▸ color-named +1 ■{7} /);
});

test('shows a long run, the trend and a lost daemon', async () => {
  const screen = await showing({ 'a.css': 'bad bad bad' });
  screen.listener().onProgress(50, 100);
  await screen.shows(/━{15}─{15} 50\/100/);
  screen.update({ 'a.css': 'bad bad' });
  screen.update({ 'a.css': 'bad' });
  await screen.shows('trend █▅▁');
  const first = screen.listener();
  first.onClose();
  await screen.shows(/reconnecting[^]*No bad/);
  await eventually(() => expect(screen.listener()).not.toBe(first));
  screen.update({ 'b.css': 'a {}' });
  await screen.shows('✓ No problems');
});

test('the help fits 80x24, and scrolls no further than its end on a smaller screen', async () => {
  const screen = await showing({});
  await screen.type('?');
  for (const { about } of Object.values(BINDINGS).flat()) await screen.shows(about);
  screen.resize({ width: 50, height: 12 });
  await screen.type('j'.repeat(99));
  await screen.shows('Quit');
  await screen.type('kk');
  await eventually(() => expect(screen.text()).not.toContain('Quit'));
});

test('highlighting tells selectors, properties and values apart', () => {
  const styled = (text, inComment) =>
    highlight(text, inComment).flatMap(({ text, style }) => (text && style !== 'plain' ? `${style} ${text}` : []));
  expect(styled('a:hover{top:1px;b:url(//x)} /* c')).toEqual([
    'selector a:hover',
    'accent top',
    'literal 1px',
    'accent b',
    'good //x',
    'dim /* c',
  ]);
  expect(styled('a: b */ @use "x"', true)).toEqual(['dim a: b */', 'keyword @use', 'good "x"']);
});

test('cut and wrapped text fits, and highlighted text is whole', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'a1 :;{}"/*幅', '👩‍👩‍👧', 'e\u0301'), maxLength: 60 });
  const holds = (text, width) => {
    for (const line of [cut([span(text), span(text)], width), ...wrap(text, width)])
      expect(lineWidth(line)).toBeLessThanOrEqual(width);
    expect(highlight(text).reduce((whole, each) => whole + each.text, '')).toBe(text);
  };
  fc.assert(fc.property(texts, fc.integer({ min: 2, max: 40 }), holds), { seed: 7 });
});

test.each([
  ['vim', '+3 /a.css'],
  ['/opt/vscode/nano -w', '+3,7 /a.css'],
  ['"/my apps/code" --wait', '--goto /a.css:3:7'],
  ['emacsclient -t', '+3:7 /a.css'],
  ['hx', '/a.css:3:7'],
])('tells %s where to go', (editor, args) => {
  expect(placeArguments(editor, '/a.css', { line: 3, column: 7 }).join(' ')).toBe(args);
});
