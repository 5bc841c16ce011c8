// Installs the package into an empty project outside the checkout, and uses each part of it there.
// By default it installs the tarball of `npm pack`; with --git, the last commit by its Git URL.
import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const root = path.join(import.meta.dirname, '..');
const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'hemline-package-')));
const cwd = path.join(home, 'project');
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(CI$|CI_|GIT_|GITHUB_|GITLAB_|HEMLINE_|npm_package)/.test(name),
);
const env = { ...Object.fromEntries(inherited), TERM: 'xterm' };
const command = path.join(cwd, 'node_modules/.bin/hemline');

const exec = (program, args, options) =>
  execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe', ...options });
const hemline = (...args) =>
  spawnSync(command, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
const write = (files) => Object.entries(files).forEach(([name, text]) => fs.writeFileSync(path.join(cwd, name), text));

function rulesIn({ stdout, stderr }) {
  assert.ok(stdout, stderr);
  return JSON.parse(stdout).flatMap(({ warnings }) => warnings.map(({ rule }) => rule));
}

/** Waits until a program has printed the text. */
async function prints(child, text) {
  let output = '';
  for await (const chunk of child.stdout.iterator({ destroyOnReturn: false }))
    if ((output += chunk).includes(text)) return;
  assert.fail(`"${text}" is not in: ${output}`);
}

function pack() {
  const output = exec('npm', ['pack', '--json', '--pack-destination', home], { cwd: root });
  const [{ filename, files }] = JSON.parse(output.slice(output.indexOf('[')));
  const strays = files.filter(
    (file) => !/^(dist\/|docs\/.*\.md$|(package|schema)\.json$|README\.md$|LICENSE$)/.test(file.path),
  );
  assert.deepEqual(strays, []);
  return path.join(home, filename);
}

const checks = {
  installs() {
    fs.mkdirSync(cwd);
    write({
      'package.json': '{ "private": true, "type": "module" }',
      '.gitignore': 'node_modules',
      '.stylelintrc.json': '{ "plugins": ["./plugin.js"], "rules": { "block-no-empty": true, "team/no-red": true } }',
      'plugin.js': `import stylelint from 'stylelint';
        export default stylelint.createPlugin('team/no-red', () => (root, result) => root.walkDecls((node) => {
          if (node.value === 'red') stylelint.utils.report({ ruleName: 'team/no-red', result, node, message: 'No red' });
        }));`,
      'a.scss': 'a {}\n',
      'b.vue': '<style>b { color: red }</style>\n',
    });
    const source = process.argv.includes('--git') ? `git+${pathToFileURL(root).href}` : pack();
    // The addon is left unbuilt, which saves minutes and shows what a user without it gets.
    exec('npm', [
      'install',
      '--no-audit',
      '--no-fund',
      '--prefer-offline',
      ...(source.endsWith('.tgz') ? ['--ignore-scripts'] : []),
      source,
    ]);
    fs.rmSync(path.join(cwd, 'node_modules/better-sqlite3/build'), { recursive: true, force: true });
    for (const args of ['init -q', 'add -A', '-c user.name=Test -c user.email=test@example.invalid commit -qm Start'])
      exec('git', args.split(' '));
  },

  'lints with a plugin in a worker, though no install script ran'() {
    const run = hemline('--no-daemon', '-f', 'json');
    assert.deepEqual(rulesIn(run), ['block-no-empty', 'team/no-red']);
    // From Node 22 on, the addon comes ready built.
    if (parseInt(process.versions.node) >= 22) return assert.equal(run.stderr, '');
    assert.match(run.stderr, /the SQLite addon does not load/);
    const addon = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node';
    fs.cpSync(path.join(root, addon), path.join(cwd, addon));
  },

  'diffs through the daemon and the cache'() {
    hemline('daemon', 'start');
    write({ 'a.scss': 'a {}\nc { color: red }\n' });
    const run = hemline('diff', '-f', 'json');
    assert.deepEqual([rulesIn(run), run.status, run.stderr], [['team/no-red'], 2, '']);
    assert.ok(JSON.parse(hemline('daemon', 'status', '--json').stdout).linted > 0);
    assert.ok(JSON.parse(hemline('cache', 'status', '--json').stdout).entries > 0);
  },

  async 'shows the dashboard'() {
    const inTerminal = `import fcntl, os, pty, struct, sys, termios
def read(fd):
    fcntl.ioctl(fd, termios.TIOCSWINSZ, struct.pack('HHHH', 24, 100, 0, 0))
    return os.read(fd, 65536)
sys.exit(pty.spawn(sys.argv[1:], read))`;
    const child = spawn('python3', ['-c', inTerminal, command, 'dashboard'], { cwd, env, timeout: 60_000 });
    await prints(child, 'No red');
    child.stdout.resume();
    child.stdin.write('q');
    assert.deepEqual(await once(child, 'exit'), [0, null]);
  },

  async 'serves an editor'() {
    const child = spawn(command, ['lsp'], { cwd, env, timeout: 60_000 });
    const send = (message) => {
      const body = JSON.stringify({ jsonrpc: '2.0', ...message });
      child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
    };
    send({
      id: 1,
      method: 'initialize',
      params: { processId: null, rootUri: pathToFileURL(cwd).href, capabilities: {} },
    });
    await prints(child, 'capabilities');
    send({ method: 'initialized', params: {} });
    const textDocument = {
      uri: pathToFileURL(path.join(cwd, 'c.css')).href,
      languageId: 'css',
      version: 1,
      text: 'a {}',
    };
    send({ method: 'textDocument/didOpen', params: { textDocument } });
    await prints(child, 'block-no-empty');
    child.stdin.end();
    await once(child, 'exit');
  },

  'installs under the name stylelint'() {
    const packed = exec('npm', ['pack', '--silent', path.join(root, 'packages/stylelint')], { cwd: home }).trim();
    exec('npm', [
      'install',
      '--no-audit',
      '--no-fund',
      '--prefer-offline',
      '--ignore-scripts',
      path.join(home, packed),
    ]);
    const args = ['--no-daemon', '-f', 'json', 'b.vue'];
    const run = spawnSync(path.join(cwd, 'node_modules/.bin/stylelint'), args, { cwd, env, encoding: 'utf8' });
    assert.deepEqual(rulesIn(run), ['team/no-red']);
    const script = `require('stylelint').lint({ files: 'b.vue' }).then(({ errored }) => console.log(errored))`;
    assert.equal(exec(process.execPath, ['-e', script]), 'true\n');
  },

  'has a typed library'() {
    write({
      'use.ts': `import { connect, defineRule, diff, lint, option, type Warning } from 'hemline';
        import stylelint, { type Config } from 'stylelint';
        const config: Config = { plugins: [stylelint.createPlugin('own/none', () => () => {})], rules: {} };
        await stylelint.lint({ code: '', config });
        const rule = defineRule({ name: 'own/rule', summary: '', reads: 'node', primary: option.oneOf('a', 'b'), examples: [],
          create: ({ primary, report }) => ({ styleRule: (node) => report(node.selector, primary) }) });
        const linted = await lint({ code: 'a {}', config: { plugins: [rule], rules: { 'own/rule': 'b' } } });
        const warning: Warning | undefined = linted.results[0]?.warnings[0];
        // @ts-expect-error There is no such scope.
        await diff({ scope: 'old' }).catch(() => {});
        const client = await connect();
        console.log(warning?.text, (await diff()).summary.new, (await client.lint({})).results.length);
        await client.close();`,
    });
    exec(process.execPath, [
      path.join(root, 'node_modules/typescript/bin/tsc'),
      '--strict',
      '--module',
      'nodenext',
      'use.ts',
    ]);
    assert.equal(exec(process.execPath, ['use.js']), 'b (own/rule) 1 2\n');
  },
};

try {
  for (const [name, check] of Object.entries(checks)) {
    await check();
    console.log(`The package ${name}.`);
  }
} finally {
  hemline('daemon', 'stop');
  fs.rmSync(home, { recursive: true, force: true });
}
