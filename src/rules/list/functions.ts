// Lists of functions, and of the schemes that `url()` may use.
import { names } from '../../core/options.js';
import { hasInterpolation, isCustomProperty } from '../../css/dialect.js';
import { urlArgumentOf } from '../../css/url-argument.js';
import type { Container, Declaration } from '../../syntax/tree.js';
import type { ValueFunction } from '../../syntax/value.js';
import { driftedPlace } from '../marks.js';
import { defineBothLists, defineList, withoutPrefix } from './family.js';

const functions = {
  why: 'A browser that lacks a function drops the whole declaration, and a function such as `rgb()` can bypass the colors of a design system. A list says which ones a project accepts.',
  ignoringPrefixes: withoutPrefix,
  noun: 'function',
  plural: 'functions',
  example: { options: ['rgb', 'calc'], listed: 'a { color: rgb(0 0 0) }', unlisted: 'a { color: hsl(0 0% 0%) }' },
};

/** Not bare parentheses, nor the start of an interpolation. */
const isNamed = ({ name }: ValueFunction): boolean => name !== '' && !name.includes('{');

/** Tells whether an earlier declaration of the block sets the same property. A custom property never falls back. */
function fallbackFinder(): (declaration: Declaration) => boolean {
  const blocks = new Map<Container, Map<string, Declaration>>();
  return (declaration) => {
    const { name, parent } = declaration;
    let firsts = blocks.get(parent);
    if (!firsts) {
      const declarations = parent.children.filter((child) => child.type === 'declaration');
      blocks.set(parent, (firsts = new Map(declarations.reverse().map((each) => [each.name, each]))));
    }
    return !isCustomProperty(name) && firsts.get(name) !== declaration;
  };
}

/** In lower case. Only `data:` and a scheme before `//` count, since `example.com:3000` has the same shape. */
function schemeOf(url: string): string | undefined {
  const scheme = /^(?:data(?=:)|[a-z][a-z\d+.-]*(?=:\/\/))/i.exec(url)?.[0];
  return scheme && !hasInterpolation(url) && URL.canParse(url) ? scheme.toLowerCase() : undefined;
}

export default [
  defineList('function-allowed-list', {
    ...functions,
    secondary: {
      exceptWithoutPropertyFallback: names(
        'Functions that are allowed only where an earlier declaration of the block sets the same property.',
      ),
    },
    secondaryExamples: [
      {
        options: [['min'], { exceptWithoutPropertyFallback: ['min'] }],
        bad: 'a { width: min(9em, 50%) }',
        good: 'a { width: 9em; width: min(9em, 50%) }',
      },
    ],
    find(check, { options, report }) {
      const hasFallback = fallbackFinder();
      return {
        valueFunction(fn, declaration) {
          if (!isNamed(fn)) return;
          const { head } = fn;
          const { value } = declaration;
          if (!options.exceptWithoutPropertyFallback(head.text) || hasFallback(declaration))
            return check(head, head.text, { within: value });
          const message = `The function "${head.text}" needs a fallback; set ${declaration.property.text} without it first`;
          report(head, message, { args: [head.text], stylelintAt: driftedPlace(value, head) });
        },
      };
    },
  }),
  defineList('function-disallowed-list', {
    ...functions,
    find: (check) => ({
      valueFunction(fn, { value }) {
        if (isNamed(fn)) check(fn.head, fn.head.text, { within: value });
      },
    }),
  }),
  ...defineBothLists('function-url-scheme-allowed-list', 'function-url-scheme-disallowed-list', {
    why: 'An `http:` URL is mixed content on a secure page, and a `data:` URL makes the stylesheet larger for every visitor. A content security policy may block either.',
    noun: 'URL scheme',
    plural: 'URL schemes',
    spelling: 'in lower case and without a colon',
    example: {
      options: ['https'],
      listed: 'a { background: url(https://example.com/a.png) }',
      unlisted: 'a { background: url(http://example.com/a.png) }',
    },
    find: (check) => ({
      valueFunction(fn) {
        if (fn.name !== 'url') return;
        const argument = urlArgumentOf(fn);
        const [first] = fn.children;
        const scheme = schemeOf(first?.type === 'string' && !first.next ? first.name : argument.text.trim());
        if (scheme) check(argument, scheme);
      },
    }),
  }),
];
