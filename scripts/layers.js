// The layers, from the top. A folder may import from its own row and from those below it.
export const layers = [
  ['boot'],
  ['cli', 'tui', 'lsp', 'library'],
  ['daemon', 'migrate'],
  ['workspace'],
  ['workers', 'cache', 'git', 'report'],
  ['linter'],
  ['config', 'plugins'],
  ['project-code'],
  ['files'],
  ['rules'],
  ['core'],
  ['syntax', 'css'],
];

/** These touch no files, Git, sockets or clock. */
export const pureFolders = ['rules', 'core', 'syntax', 'css'];
