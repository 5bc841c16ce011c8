export interface Command {
  readonly summary: string;
  /** `run` takes the arguments after the command's name, and gives the exit code. */
  load(): Promise<{ run: (args: string[]) => number | Promise<number> }>;
}

export const lintCommand: Command = { summary: 'Lint stylesheets', load: () => import('./commands/lint.js') };

export const commands: Readonly<Record<string, Command>> = {
  diff: { summary: 'Report only what a change is answerable for', load: () => import('./commands/diff.js') },
  watch: { summary: 'Print results as files change', load: () => import('./commands/watch.js') },
  dashboard: { summary: 'Browse and fix problems in a live view', load: () => import('./commands/dashboard.js') },
  lsp: { summary: 'Run a language server for an editor', load: () => import('./commands/lsp.js') },
  rules: { summary: 'List the rules, or explain one', load: () => import('./commands/rules.js') },
  init: { summary: 'Write a starting configuration', load: () => import('./commands/init.js') },
  daemon: { summary: 'Start, stop or inspect the daemon', load: () => import('./commands/daemon.js') },
  cache: { summary: 'Inspect or clear the cache', load: () => import('./commands/cache.js') },
};
