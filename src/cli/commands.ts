export const commandSummaries = {
  diff: 'Report only what a change is answerable for',
  watch: 'Print results as files change',
  dashboard: 'Browse and fix problems in a live view',
  lsp: 'Run a language server for an editor',
  rules: 'List the rules, or explain one',
  init: 'Write a starting configuration',
  migrate: "Compare with the project's Stylelint, and switch over",
  daemon: 'Start, stop or inspect the daemon',
  cache: 'Inspect or clear the cache',
};
