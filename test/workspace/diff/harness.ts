import path from 'node:path';
import { LocalWorkspace } from '../../../src/workspace/local-workspace.js';
import { repository } from '../../support.js';

export const rules = {
  'block-no-empty': true,
  'color-hex-length': 'short',
  'length-zero-no-unit': true,
  'property-no-unknown': true,
  'selector-max-id': 0,
};

/** A repository with the files and a configuration: `rules`, and whatever `config` adds. */
export const repoWith = (files, config = {}) =>
  repository({ '.stylelintrc.json': { ...config, rules: { ...rules, ...config.rules } }, ...files });

/** A rule with one declaration a line. */
export const rule = (selector, ...declarations) =>
  `${selector} {\n${declarations.map((each) => `  ${each};\n`).join('')}}\n`;

/** A diff in this process. `problems` lists what it reports as `file:line rule status`. */
export async function diffOf({ root, env }, request = {}) {
  const workspace = new LocalWorkspace(root, 'inline');
  try {
    const response = await workspace.diff({ ...request, env: { ...env, ...request.env } });
    const problems = response.results.flatMap(({ source, warnings }) =>
      warnings.map(
        ({ line, rule, status }) =>
          `${path.relative(root, source).replaceAll(path.sep, '/')}:${line} ${rule} ${status}`,
      ),
    );
    return { ...response, problems };
  } finally {
    await workspace.close();
  }
}

export const problemsOf = async (repo, request) => (await diffOf(repo, request)).problems;

/** The diff of one file, `a.css`, from one text to another. */
export function edit(before, after, request = {}, config = {}) {
  const repo = repoWith({ 'a.css': before }, config);
  repo.write({ 'a.css': after });
  return diffOf(repo, request);
}
