import { expect, test } from 'vitest';
import { diff, lint } from '../../src/index.js';
import { project } from '../support.js';

test('a signal that is aborted already rejects the call', async () => {
  const abortSignal = AbortSignal.abort();
  await expect(lint({ code: 'a {}', abortSignal })).rejects.toMatchObject({ name: 'AbortError' });
  await expect(diff({ abortSignal })).rejects.toMatchObject({ name: 'AbortError' });
});

test('an abort during the run rejects the call, and no fix is written', async () => {
  const { root, read } = project({ 'a.css': 'a { top: 0px }' });
  const controller = new AbortController();
  const message = () => (controller.abort(), 'Empty');
  const config = { rules: { 'length-zero-no-unit': [true, { message }] } };
  const call = lint({ cwd: root, files: 'a.css', config, fix: true, cache: false, abortSignal: controller.signal });
  await expect(call).rejects.toMatchObject({ name: 'AbortError' });
  expect(read('a.css')).toBe('a { top: 0px }');
});
