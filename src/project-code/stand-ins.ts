// The modules that the project's code gets in place of Stylelint's. They are loaded only once some code asks for one.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { lazy } from '../syntax/memo.js';
import type { StandIns } from './module-hooks.js';
import { ownFolder, unrecorded } from './recorder.js';

/** What src/plugins/stylelint.ts exports. It lies in a layer above, so it is loaded through an entry point. */
interface StandInModule {
  readonly default: { readonly version: string };
  readonly internals: Readonly<Record<string, object>>;
}

const require = createRequire(import.meta.url);

/** What each module exports, by `standInName`. */
export const standIns = lazy((): ReadonlyMap<string, object> => {
  const { standIn } = unrecorded(() => require(`${ownFolder()}stand-ins.cjs`) as { standIn: StandInModule });
  const { default: stylelint, internals } = standIn;
  const manifest = { name: 'stylelint', version: stylelint.version };
  return new Map<string, object>([['stylelint', stylelint], ['package.json', manifest], ...Object.entries(internals)]);
});

export const standInUrls = lazy((): StandIns => {
  const main = pathToFileURL(require.resolve('#stylelint')).href;
  const urlFor = (name: string, exported: object) => {
    if (name === 'stylelint') return main;
    if (name === 'package.json') return `data:application/json,${encodeURIComponent(JSON.stringify(exported))}`;
    const code = `import { internals } from ${JSON.stringify(main)};
      export default internals.${name};
      export const { ${Object.keys(exported).join()} } = internals.${name};`;
    return `data:text/javascript,${encodeURIComponent(code)}`;
  };
  return new Map(Array.from(standIns(), ([name, exported]) => [name, urlFor(name, exported)]));
});
