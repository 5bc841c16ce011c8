import { enabled, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { didYouMean } from '../../core/suggest.js';
import { hasInterpolation, isCustomProperty } from '../../css/dialect.js';
import { knownFunctions } from '../../css/functions.js';
import { functionsByModule, globalFunctions } from '../../css/generated/sass-functions.js';
import { normalizeName, parseExpression } from '../../css/sass/expression.js';
import { loadsOf, namespaceOf } from '../../css/sass/loads.js';
import type { SassCall } from '../../css/sass/nodes.js';
import { parseSignature } from '../../css/sass/signature.js';
import { prefixOf } from '../../css/vendor.js';
import { lazy } from '../../syntax/memo.js';
import type { Span } from '../../syntax/span.js';

/** A module's functions count too, since `@use … as *` makes them global. */
const sassFunctions = lazy(() => new Set([...globalFunctions, ...Object.values(functionsByModule).flat()]));

const builtInModules = new Map(Object.entries(functionsByModule));

/** A value that starts with a variable or holds interpolation is not checked, as in stylelint-scss. */
const isChecked = (value: string): boolean =>
  value.includes('(') && !/^[-+*/]?[$@]|\.\$|^progid:/.test(value) && !hasInterpolation(value);

export default defineRule({
  name: 'scss/function-no-unknown',
  summary: 'Use only functions that CSS, Sass or a loaded module has.',
  why: 'Sass copies a call of an unknown function into its output, where the browser drops the declaration. Use this rule in place of `function-no-unknown`.',
  reads: 'file',
  messageArgs: ['the function'],
  primary: enabled,
  secondary: { ignoreFunctions: names('The functions to allow, such as those of a file that `@import` loads.') },
  examples: [
    { syntax: 'postcss-scss', bad: 'a { color: darkn(red, 5%) }', good: 'a { color: darken(red, 5%) }' },
    {
      syntax: 'postcss-scss',
      bad: 'a { top: space.step(1) }',
      good: '@use "space";\na { top: space.step(1) }',
    },
    {
      syntax: 'postcss-scss',
      options: [true, { ignoreFunctions: ['/^my-/'] }],
      bad: 'a { top: step(1) }',
      good: 'a { top: my-step(1) }',
    },
  ],
  create({ options, report, tolerate }) {
    /** The URL of each module by its namespace. */
    const modules = new Map<string, string>();
    const defined = new Set<string>();
    let loadsUnknownGlobals = false;

    function checkMember({ namespace, name, head }: SassCall, stylelintAt: Span) {
      const url = modules.get(namespace) ?? `sass:${namespace}`;
      const members = url.startsWith('sass:') ? builtInModules.get(url.slice('sass:'.length)) : undefined;
      if (members?.includes(normalizeName(name))) return;
      if (modules.has(namespace) && !members) return;
      const hint = members ? didYouMean(name, members, `${namespace}.`) : `; no @use loads "${namespace}"`;
      report(head, `Unknown function "${head.text}"${hint}`, { args: [head.text], stylelintAt });
    }

    function checkGlobal({ name, head }: SassCall, stylelintAt: Span) {
      if (knownFunctions().has(name.toLowerCase()) || sassFunctions().has(name)) return;
      const normalized = normalizeName(name);
      const mayExist = defined.has(normalized) || sassFunctions().has(normalized) || loadsUnknownGlobals;
      if (mayExist || isCustomProperty(name) || prefixOf(name)) return tolerate(stylelintAt);
      const hint = () => didYouMean(name, [...defined, ...globalFunctions, ...knownFunctions()]);
      report(head, () => `Unknown function "${name}"${hint()}`, { args: [name], stylelintAt });
    }

    return {
      root({ children }) {
        for (const node of children) {
          if (node.type !== 'at-rule') continue;
          if (node.name === 'function') defined.add(normalizeName(parseSignature(node.prelude.text).call.name));
          for (const load of node.name === 'use' ? loadsOf(node) : []) {
            modules.set(namespaceOf(load), load.url.text);
            loadsUnknownGlobals ||= namespaceOf(load) === '*' && !load.url.text.startsWith('sass:');
          }
        }
      },
      declaration({ value, property }) {
        if (!isChecked(value.bare)) return;
        for (const node of parseExpression(value.text).all) {
          if (node.type !== 'call' || options.ignoreFunctions(node.head.text)) continue;
          if (node.namespace) checkMember(node, property);
          else checkGlobal(node, property);
        }
      },
    };
  },
});
