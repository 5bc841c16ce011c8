import { remove, type Edit } from '../../core/edit.js';
import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { loadsOf, namespaceOf } from '../../css/sass/loads.js';
import { referencesIn } from '../../css/sass/members.js';
import { lazy } from '../../syntax/memo.js';
import { findComments } from '../../syntax/scan.js';
import { span } from '../../syntax/span.js';
import type { AtRule } from '../../syntax/tree.js';
import { withoutSemicolon } from '../marks.js';
import { inScss } from './example.js';
import { createLibraryFinder } from './module-graph.js';

const lineBreaksIn = (gap: string): number => gap.split('\n').length;

/** Takes the smaller of the two gaps with it, so that groups of statements stay apart. */
function removal({ start, end, prev, next, before }: AtRule): Edit {
  if (next && (!prev || lineBreaksIn(next.before) <= lineBreaksIn(before))) return remove(span(start, next.start));
  return remove(span(prev?.end ?? start, end));
}

export default defineRule({
  name: 'scss/no-unused-use',
  summary: 'Remove each `@use` whose module the file does not need.',
  why: 'It suggests a dependency that is not there, and makes Sass load files for nothing. The rule follows relative URLs to SCSS files, partials and index files. It says nothing of a module that is configured `with` values, that prints CSS or changes another module, or that it cannot find, such as one from a package or a load path. The same holds for every module that this one loads.',
  reads: 'project',
  fixable: true,
  messageArgs: ['the URL'],
  primary: enabled,
  examples: inScss(
    { bad: '@use "sass:math";\na { top: 0; }', good: '@use "sass:math";\na { top: math.div(1px, 2); }' },
    {
      files: { '_theme.scss': '$gap: 8px;' },
      bad: '@use "theme" as *;\na { top: 0; }',
      good: '@use "theme" as *;\na { top: $gap; }',
    },
    {
      files: { '_theme.scss': '$gap: 8px;', '_reset.scss': 'body { margin: 0; }' },
      bad: '@use "theme";',
      good: '@use "reset";',
    },
  ),
  only: { atRule: ['use'] },
  create({ root, sheet, open, report }) {
    // What a template puts into the file may use any module.
    if (root.language !== 'sass' || sheet.masks?.length) return {};
    const references = lazy(() => referencesIn(root));
    const findLibrary = createLibraryFinder();
    return {
      atRule(atRule) {
        const [load] = loadsOf(atRule);
        if (!load || load.configuration) return;
        const namespace = namespaceOf(load);
        const { namespaces, members, computes } = references();
        if (namespace === '*' ? computes.has('member') : computes.has('namespace') || namespaces.has(namespace)) return;
        const url = load.url.text;
        const library = findLibrary(url, open);
        if (!library || (namespace === '*' && [...members].some((key) => library.members.has(key)))) return;
        report(withoutSemicolon(atRule), `Nothing of "${url}" is used; remove this @use`, {
          args: [url],
          fix: findComments(sheet.text.slice(atRule.start, atRule.end), true).length ? undefined : removal(atRule),
        });
      },
    };
  },
});
