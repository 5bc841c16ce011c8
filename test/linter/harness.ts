import { Linter } from '../../src/linter/linter.js';
import { project } from '../support.js';

/** `line:column rule` for each problem. */
export const places = ({ problems }) => problems.map(({ line, column, rule }) => `${line}:${column} ${rule}`);

/** Lints a text under an inline configuration. */
export const lintWith = (config, text, job = {}, options = {}) =>
  new Linter({ cwd: import.meta.dirname, config, ...options }).lint({ path: undefined, text, ...job });

/** A project, with ways to ask a new linter about it. */
export function configured(files, options = {}) {
  const self = project(files);
  const linter = () => new Linter({ cwd: self.root, ...options });
  return {
    ...self,
    linter,
    async plan(...paths) {
      const one = linter();
      return { ...(await one.plan(paths.map(self.path))), dependencies: one.takeDependencies() };
    },
    fingerprint: async (file = 'a.css') => (await linter().plan([self.path(file)])).plans[0].fingerprint,
    lint: (file, text, job = {}) => linter().lint({ path: self.path(file), text, ...job }),
    rulesOf: async (file = 'a.css') => (await linter().resolveConfig(self.path(file))).rules,
  };
}
