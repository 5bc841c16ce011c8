// Real things for tests: temporary folders, Git repositories and the built command.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';

export const packageRoot = path.join(import.meta.dirname, '..');
export const cli = path.join(
  packageRoot,
  JSON.parse(fs.readFileSync(path.join(packageRoot, 'package.json'), 'utf8')).bin.hemline,
);

const isInherited = (name) => !/^(CI$|CI_|GIT_|GITHUB_|GITLAB_|HEMLINE_|FORCE_COLOR|NO_COLOR|NODE_OPTIONS)/.test(name);

/** A daemon that lints ahead may add a file to a folder while that is being emptied. */
function remove(target, tries = 5) {
  try {
    fs.rmSync(target, { recursive: true, force: true });
  } catch (error) {
    if (error.code !== 'ENOTEMPTY' || tries === 1) throw error;
    remove(target, tries - 1);
  }
}

/** A folder with the given files, which is deleted when the test ends. An object is written as JSON. */
export function project(files = {}) {
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'hl-')));
  const root = path.join(home, 'project');
  fs.mkdirSync(root);
  onTestFinished(() => fs.rmSync(home, { recursive: true, force: true, maxRetries: 3 }));

  /** Free of the machine's CI, Git and cache settings. No daemon starts unless a test sets `HEMLINE_DAEMON`. */
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => isInherited(name))),
    HEMLINE_DAEMON: '0',
    XDG_CACHE_HOME: path.join(home, 'cache'),
    GIT_CONFIG_GLOBAL: os.devNull,
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_AUTHOR_NAME: 'Test',
    GIT_AUTHOR_EMAIL: 'test@example.invalid',
    GIT_COMMITTER_NAME: 'Test',
    GIT_COMMITTER_EMAIL: 'test@example.invalid',
  };

  const self = {
    root,
    /** The folder around the project, for things that must lie outside it. */
    home,
    env,
    path: (file) => path.join(root, file),
    read: (file) => fs.readFileSync(self.path(file), 'utf8'),
    /** Writes files; `null` deletes one. */
    write(entries) {
      for (const [file, content] of Object.entries(entries)) {
        fs.mkdirSync(path.dirname(self.path(file)), { recursive: true });
        if (content === null) remove(self.path(file));
        else
          fs.writeFileSync(
            self.path(file),
            typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
          );
      }
    },
    git: (...args) => execFileSync('git', args, { cwd: root, env, encoding: 'utf8', stdio: 'pipe' }).trim(),
    commit(entries = {}) {
      self.write(entries);
      self.git('add', '-A');
      self.git('commit', '-q', '--allow-empty', '-m', 'Change');
    },
    /** Runs the built command, and gives its `status`, `stdout` and `stderr`. */
    run: (args, options = {}) =>
      spawnSync(process.execPath, [cli, ...args], {
        cwd: root,
        encoding: 'utf8',
        maxBuffer: 2 ** 28,
        stdio: [options.input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'],
        ...options,
        env: { ...env, ...options.env },
      }),
    /** Runs the command with the JSON formatter, and lists its problems as `file:line:column rule`. */
    problems(args = [], options = {}) {
      const { stdout, stderr } = self.run([...args, '--formatter', 'json'], options);
      if (!stdout) throw new Error(`No report: ${stderr}`);
      return self.list(JSON.parse(stdout));
    },
    list: (results) =>
      results.flatMap(({ source, warnings }) =>
        warnings.map(
          ({ line, column, rule }) =>
            `${path.relative(root, source).replaceAll(path.sep, '/')}:${line}:${column} ${rule}`,
        ),
      ),
  };
  self.write(files);
  return self;
}

/** A project whose files are committed on the branch `main`. */
export function repository(files = {}) {
  const self = project();
  self.git('init', '-q', '-b', 'main');
  self.commit(files);
  return self;
}
