import { once } from 'node:events';
import { expect, test } from 'vitest';
import { eventually, rawClient, served, withPlugin } from './support.js';

test('lint takes files or an unsaved text, and answers as the JSON formatter prints', async () => {
  const repo = served({ 'a.css': 'a {}\n', 'b.css': 'b {}\n' });
  const client = await repo.connect();
  expect((await client.call('lint')).results).toEqual(JSON.parse(repo.run(['-f', 'json', '--no-daemon']).stdout));
  expect(repo.list((await client.call('lint', { files: ['b.css'] })).results)).toEqual(['b.css:1:3 block-no-empty']);
  const unsaved = await client.call('lint', { code: '// new\na { color: #ffffff }', codeFilename: 'a.scss' });
  expect(repo.list(unsaved.results)).toEqual(['a.scss:2:12 color-hex-length']);
});

test('a dry run gives the fixed text, with its patch or without', async () => {
  const client = await served({ 'a.css': 'a { color: #ffffff }\n' }).connect();
  const fix = (more) => client.call('lint', { fix: true, dryRun: true, details: true, ...more });
  const [whole, bare] = [await fix(), await fix({ patch: false })];
  expect(whole.patch).toContain('\n+a { color: #fff }\n');
  expect([bare.patch, bare.results[0].fixedText]).toEqual([undefined, 'a { color: #fff }\n']);
});

test('diff answers as the command does', async () => {
  const repo = served({ 'a.css': 'a {}\n' });
  repo.write({ 'a.css': 'b {}\na {}\n' });
  const { results, summary, base } = await (await repo.connect()).call('diff');
  expect(results).toEqual(JSON.parse(repo.run(['diff', '-f', 'json', '--no-daemon']).stdout));
  expect(repo.list(results)).toEqual(['a.css:1:3 block-no-empty']);
  expect([summary.new, summary.existing, base.commit]).toEqual([1, 1, repo.git('rev-parse', 'HEAD')]);
});

test('a request that follows a write at once never gets the old answer, even at the same size', async () => {
  const repo = served();
  const client = await repo.connect();
  for (let i = 0; i < 50; i++) {
    repo.write({ 'a.css': i % 2 ? 'a {   }' : 'a {b:c}' });
    expect((await client.call('lint', { files: ['a.css'] })).results[0].warnings).toHaveLength(i % 2);
  }
});

test('edit writes only a file that still holds the expected text', async () => {
  const repo = served({ 'a.css': 'a { color: #ffffff }' });
  const client = await repo.connect();
  const [{ text, warnings }] = (await client.call('lint', { details: true })).results;
  const edit = { file: 'a.css', expected: text, fixes: [warnings[0].edits] };
  expect(await client.call('edit', edit)).toEqual({ text: 'a { color: #fff }' });
  await expect(client.call('edit', edit)).rejects.toThrow('a.css: it changed meanwhile');
  expect(repo.read('a.css')).toBe('a { color: #fff }');
});

test('faults are JSON-RPC errors, and the connection goes on', async () => {
  const repo = served();
  const client = await repo.connect();
  client.socket.write('not json\n{"id":"x"}\n[]\n');
  await eventually(() => expect(client.messages).toHaveLength(3));
  expect(client.messages.map(({ id, error }) => [id, error.code])).toEqual([
    [null, -32700],
    ['x', -32600],
    [null, -32600],
  ]);
  expect((await client.send('toString')).error.code).toBe(-32601);
  expect((await client.send('lint', { files: 'a.css' })).error).toMatchObject({
    code: -32602,
    message: expect.stringContaining('"files"'),
  });
  expect((await client.send('edit', {})).error.code).toBe(-32602);
  repo.write({ '.stylelintrc.json': '{', 'a.css': '' });
  expect((await client.send('lint')).error).toMatchObject({ code: -32000, data: { exitCode: 78 } });
  expect(await client.call('status')).toMatchObject({ running: true });
});

test('a batch is answered as one, a notification not at all, and a client that has finished writing still hears', async () => {
  const client = await served({ 'a.css': '' }).connect();
  const request = (id, method) => ({ jsonrpc: '2.0', id, method });
  client.socket.end(
    `${JSON.stringify(request(undefined, 'status'))}\n${JSON.stringify([request('a', 'lint'), request('b', 'status')])}\n`,
  );
  await once(client.socket, 'close');
  expect(client.messages.map((batch) => batch.map(({ id }) => id))).toEqual([['a', 'b']]);
});

test('a huge line, a client that stops reading and one that leaves harm nobody else', async () => {
  const repo = served({ 'a.css': 'a {}\n'.repeat(2000) });
  const { socket } = repo.start();
  const [huge, deaf, gone, good] = await Promise.all(Array.from({ length: 4 }, () => rawClient(socket)));
  const lint = `${JSON.stringify({ jsonrpc: '2.0', id: 0, method: 'lint' })}\n`;
  deaf.socket.pause();
  deaf.socket.write(lint.repeat(1000));
  gone.socket.write(lint, () => gone.socket.destroy());
  huge.socket.write(Buffer.alloc(40 * 2 ** 20, 'x'));
  await eventually(() => expect(huge.socket.destroyed).toBe(true));
  expect((await good.call('lint')).results[0].warnings).toHaveLength(2000);
  const { linted, cached } = await good.call('status');
  expect(linted + cached, 'requests wait while their answers go unread').toBeLessThan(100);
});

test('a small request goes ahead of a bulk run, which can be cancelled', async () => {
  const padding = `/* ${'x'.repeat(120_000)} */`;
  const bulk = Object.fromEntries(Array.from({ length: 60 }, (_, i) => [`bulk/${i}.css`, `.slow${i} {} ${padding}`]));
  const slow = "if (text.includes('.slow')) await new Promise((resolve) => setTimeout(resolve, 500));";
  const repo = served({ ...bulk, 'saved.css': 'a {}', ...withPlugin(slow) });
  const client = await repo.connect();
  const run = client.send('lint', { files: ['bulk'], progress: true });
  await eventually(() => expect(client.messages.filter(({ params }) => params.done > 0)).not.toEqual([]));
  expect(repo.list((await client.call('lint', { files: ['saved.css'] })).results)).toEqual([
    'saved.css:1:3 block-no-empty',
  ]);
  await client.call('cancel', { id: 1 });
  expect((await run).error.code).toBe(-32800);
  expect((await client.call('status')).linted).toBeLessThan(60);
});

test('a saved file is linted before anyone asks', async () => {
  const repo = served({ 'a.css': '' });
  const client = await repo.connect();
  let saves = 0;
  await eventually(async () => {
    repo.write({ 'a.css': `.a${saves++} {}` });
    expect((await client.call('status')).linted).toBeGreaterThan(0);
  });
});

test('a subscriber that has finished writing hears updates, until it is gone', async () => {
  const repo = served({ 'a.css': '' });
  const client = await repo.connect();
  // Without a line feed, as `printf` sends it.
  client.socket.end(JSON.stringify({ jsonrpc: '2.0', id: 'view', method: 'subscribe' }));
  await eventually(() => expect(client.messages).toHaveLength(1));
  repo.write({ 'a.css': 'a {}' });
  await eventually(() =>
    expect(repo.list(client.messages.at(-1).params.results)).toEqual(['a.css:1:3 block-no-empty']),
  );
  client.socket.destroy();
  await eventually(() => expect(repo.status().subscriptions).toBe(0));
});

test('of two subscriptions that start together with one id, one is kept', async () => {
  const client = await served({ 'a.css': '' }).connect();
  client.socket.write(`${JSON.stringify({ jsonrpc: '2.0', id: 'view', method: 'subscribe' })}\n`.repeat(2));
  await eventually(() => expect(client.messages).toHaveLength(2));
  expect((await client.call('status')).subscriptions).toBe(1);
});
