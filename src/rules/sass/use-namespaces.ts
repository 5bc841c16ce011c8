import { remove } from '../../core/edit.js';
import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { defaultNamespace, loadsOf, type Load } from '../../css/sass/loads.js';
import { skipSpace } from '../../syntax/scan.js';
import { part, type Part } from '../../syntax/span.js';
import type { AtRule } from '../../syntax/tree.js';
import { inScss } from './example.js';

const moduleUsedBy = (atRule: AtRule): Load | undefined =>
  atRule.head.text === 'use' ? loadsOf(atRule)[0] : undefined;

/** From `as` to the end of the alias. */
const fromKeyword = ({ prelude }: AtRule, clause: Part): Part =>
  part(skipSpace(prelude.uncommented, clause.from), clause.to);

export default [
  defineRule({
    name: 'scss/at-use-no-redundant-alias',
    summary: 'Do not give a module the namespace that it has anyway.',
    why: 'The namespace of a module is the last part of its URL. An `as` that repeats it makes the reader look for a difference.',
    reads: 'node',
    fixable: true,
    primary: enabled,
    examples: inScss({ bad: '@use "base/theme" as theme;', good: '@use "base/theme";' }),
    only: { atRule: ['use'] },
    create: ({ report, tolerate, follows }) => ({
      atRule(atRule) {
        const load = moduleUsedBy(atRule);
        if (!load?.alias || !load.asClause) return;
        const { url, alias, asClause, target } = load;
        // stylelint-scss passes the alias of `"a/_b"` and of `"a/b.scss"`.
        if (!url.text.endsWith(alias.text) || url.text.endsWith(`_${alias.text}`)) return;
        if (target.text[0] === "'" && follows('scss-single-quoted-alias-unchecked')) return;
        const at = fromKeyword(atRule, asClause);
        if (alias.text !== defaultNamespace(url.text)) return tolerate(at);
        if (at.from === asClause.from) return;
        const { comments } = atRule.prelude;
        const holdsComment = (stretch: Part) => comments.some(({ from }) => stretch.from <= from && from < stretch.to);
        const removed = [asClause, at].find((stretch) => !holdsComment(stretch));
        report(at, `Remove "as ${alias.text}"; the module has that namespace anyway`, {
          fix: removed && remove(removed),
        });
      },
    }),
  }),
  defineRule({
    name: 'scss/at-use-no-unnamespaced',
    summary: 'Load each module under a namespace.',
    why: 'After `as *`, nothing tells the reader where a variable or mixin comes from, and a new member of the module can clash with a name in the file.',
    reads: 'node',
    primary: enabled,
    examples: inScss({ bad: '@use "theme" as *;', good: '@use "theme";' }),
    only: { atRule: ['use'] },
    create: ({ report }) => ({
      atRule(atRule) {
        const load = moduleUsedBy(atRule);
        if (load?.alias?.text === '*' && load.asClause)
          report(fromKeyword(atRule, load.asClause), `Give "${load.url.text}" a namespace instead of "as *"`);
      },
    }),
  }),
];
