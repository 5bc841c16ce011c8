// The built command, in a shell, in a real pseudo-terminal. It needs `python3`, which opens the terminal.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import xterm from '@xterm/headless';
import { expect, onTestFinished, test } from 'vitest';
import { eventually, isRunning, served } from '../daemon/support.js';
import { cli } from '../support.js';

const BAD = 'a {\n  color: #ffffff;\n}\n';

async function shellIn(repo, env = {}) {
  const screen = new xterm.Terminal({ cols: 80, rows: 24, allowProposedApi: true });
  const python = spawn('python3', [path.join(import.meta.dirname, 'shell.py')], {
    cwd: repo.root,
    env: { ...repo.env, TERM: 'xterm', ENV: '', VISUAL: '', NODE: process.execPath, CLI: cli, ...env },
    stdio: ['pipe', 'pipe', 'inherit', 'pipe'],
  });
  const closed = once(python, 'close');
  let output = '';
  python.stdout.setEncoding('utf8').on('data', (chunk) => ((output += chunk), screen.write(chunk)));

  const text = () => {
    const { active } = screen.buffer;
    return Array.from({ length: active.length }, (_, i) => active.getLine(i).translateToString().trimEnd()).join('\n');
  };
  let checks = 0;
  const shell = {
    output: () => output,
    text,
    type: (keys) => void python.stdin.write(keys),
    shows: (wanted) => eventually(() => expect(text()).toMatch(wanted)),
    resize(columns, rows) {
      screen.resize(columns, rows);
      python.stdio[3].write(`${columns} ${rows}\n`);
    },
    hangUp: () => (python.stdin.end(), closed),
    /** Its process id is left in the file `pid` beside the project. */
    start: (flags = '') => shell.type(`sh -c 'echo $$ >../pid; exec "$NODE" "$CLI" dashboard ${flags}'\r`),
    pid: () => Number(fs.readFileSync(path.join(repo.home, 'pid'), 'utf8')),
    /** Checks that the screen, its scrollback and every mode are as before, and gives the last exit code. */
    async isRestored() {
      await eventually(() => expect(screen.buffer.active.type).toBe('normal'));
      await shell.shows(/\$\s*$/);
      shell.type(`code=$?; [ "$(stty -g)" = "$modes" ] && echo "same${++checks} $code."\r`);
      const report = new RegExp(`same${checks} (\\d+)\\.`);
      await shell.shows(report);
      expect(text()).toMatch(/earlier 1\n[^]*earlier 40\n/);
      expect(text()).not.toContain('Hemline');
      expect(screen.modes.wraparoundMode).toBe(true);
      expect(output.lastIndexOf('[?25h')).toBeGreaterThan(output.lastIndexOf('[?25l'));
      expect(output.lastIndexOf('[?2004l')).toBeGreaterThan(output.lastIndexOf('[?1049h'));
      return Number(report.exec(text())[1]);
    },
  };
  onTestFinished(async () => {
    await shell.hangUp();
    // Its daemon is ended next, and a dashboard that still ran would start another.
    if (fs.existsSync(path.join(repo.home, 'pid'))) await eventually(() => expect(isRunning(shell.pid())).toBe(false));
  });
  shell.resize(80, 24);
  shell.type('PS1="$ "; export modes="$(stty -g)"\r');
  shell.type('i=0; while [ $i -lt 40 ]; do i=$((i+1)); echo earlier $i; done\r');
  await shell.shows(/earlier 40\n\$/);
  return shell;
}

test('a saved problem appears, the fix key changes the file, and quitting restores the terminal', async () => {
  const repo = served({ 'a.css': 'a {\n  color: red;\n}\n' });
  const shell = await shellIn(repo, { CI: 'true' });
  shell.start();
  await shell.shows('No problems');
  repo.write({ 'a.css': BAD });
  await shell.shows(/2:10 +new Write #ffffff as #fff/);
  shell.type('f');
  await shell.shows('No problems');
  expect(repo.read('a.css')).toBe('a {\n  color: #fff;\n}\n');

  shell.resize(200, 50);
  await shell.shows(/^(.*\n){48}╰─{198}╯/);
  shell.type('b');
  await shell.shows(/HEAD +│\n.* main /);
  shell.type('\r');
  shell.resize(80, 24);
  await shell.shows(/^(.*\n){22}╰─{78}╯/);
  shell.type('q');
  expect(await shell.isRestored()).toBe(0);
});

test('it outlives its daemon', async () => {
  const repo = served({ 'a.css': BAD });
  const shell = await shellIn(repo);
  shell.start();
  await shell.shows(/1 error .*-0 fixed/);
  const { pid } = repo.status();
  process.kill(pid, 'SIGKILL');
  await eventually(() => expect(shell.output()).toContain('reconnecting'));
  repo.write({ 'a.css': null, 'b.css': 'b {}\n' });
  await shell.shows(/● daemon\n.* 1 error .*\+1 new[^]*b\.css/);
  expect(shell.text()).not.toContain('a.css');
  expect(repo.status().pid).not.toBe(pid);
});

test('Ctrl-Z, the editor and Ctrl-C each get the terminal as it was', async () => {
  const repo = served({ "it's $a.css": BAD });
  const editor = path.join(repo.home, 'editor');
  const script = [
    '[ "$(stty -g)" = "$modes" ] && echo "editing $1 ${NODE_ENV-unset}"',
    'read line',
    'echo "$line" >"$2"',
  ];
  fs.writeFileSync(editor, script.join('\n'));
  const shell = await shellIn(repo, { EDITOR: `sh ${editor}`, NODE_ENV: undefined });
  shell.start();
  await shell.shows('Write #ffffff');

  shell.type('\x1A');
  await shell.isRestored();
  shell.resize(100, 30);
  shell.type('fg\r');
  await shell.shows(/Write #ffffff[^]*^╰─.{96}─╯/m);

  shell.type('e');
  await shell.shows(/earlier 40[^]*editing \+2 unset/);
  shell.type('quite {}\r');
  await shell.shows(/Hemline[^]*quite \{\}/);

  shell.type('\x03');
  expect(await shell.isRestored()).toBe(0);
});

test('a crash and a signal restore the terminal too', async () => {
  const repo = served({ 'a.css': BAD });
  const fault = path.join(repo.home, 'fault.cjs');
  fs.writeFileSync(fault, "process.on('SIGUSR2', () => { throw new Error('Out of thread'); });");
  const shell = await shellIn(repo, { NODE_OPTIONS: `--require ${fault}` });
  for (const [signal, code] of Object.entries({ SIGUSR2: 1, SIGTERM: 0 })) {
    shell.start('--no-daemon');
    await shell.shows(/no daemon[^]*Write #ffffff/);
    process.kill(shell.pid(), signal);
    expect(await shell.isRestored()).toBe(code);
  }
  expect(shell.text()).toMatch(/^hemline: Out of thread\n\$/m);
});

test('NO_COLOR leaves out every style, and a closed terminal ends it', async () => {
  const shell = await shellIn(served({ 'a.css': BAD }), { NO_COLOR: '1' });
  shell.start();
  await shell.shows('Write #ffffff');
  expect(
    shell
      .output()
      .split('\x1B')
      .filter((part) => /^\[[\d;]*m/.test(part)),
  ).toEqual([]);
  await shell.hangUp();
  await eventually(() => expect(isRunning(shell.pid())).toBe(false));
});

test('without a terminal it points to watch', () => {
  const { status, stdout, stderr } = served().run(['dashboard']);
  expect({ status, stdout }).toEqual({ status: 64, stdout: '' });
  expect(stderr).toMatch(/^hemline: The dashboard needs a terminal\. "hemline watch"/);
});
