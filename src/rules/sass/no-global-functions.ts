import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { part, type Span } from '../../syntax/span.js';
import type { ValueFunction } from '../../syntax/value.js';
import { firstOccurrence } from '../marks.js';
import { inScss } from './example.js';

/** The global functions of each module; `old:new` where the name differs. Those that CSS has too are left out. */
const GLOBALS = {
  color: `red green blue hue saturation lightness mix complement ie-hex-str adjust-color:adjust scale-color:scale
    change-color:change adjust-hue:adjust lighten:adjust darken:adjust desaturate:adjust opacify:adjust
    transparentize:adjust`,
  list: 'length nth set-nth join append zip index list-separator:separator',
  map: 'map-get:get map-merge:merge map-remove:remove map-keys:keys map-values:values map-has-key:has-key',
  math: 'percentage ceil floor abs random unit unitless:is-unitless comparable:compatible',
  meta: `keywords feature-exists variable-exists global-variable-exists function-exists mixin-exists content-exists
    inspect type-of call get-function`,
  selector: `selector-nest:nest selector-append:append selector-extend:extend selector-replace:replace
    selector-unify:unify selector-parse:parse is-superselector simple-selectors`,
  string: `quote unquote to-upper-case to-lower-case unique-id str-length:length str-insert:insert str-index:index
    str-slice:slice`,
};

const REPLACEMENTS = new Map(
  Object.entries(GLOBALS).flatMap(([module, names]) =>
    names.split(/\s+/).map((entry) => {
      const [global = '', member = global] = entry.split(':');
      return [global, `${module}.${member}() of "sass:${module}"`];
    }),
  ),
);

const withoutOpener = (name: string): string => (name.startsWith('#{') ? name.slice(2) : name);

const isGlobal = (name: string): boolean => REPLACEMENTS.has(withoutOpener(name));

export default defineRule({
  name: 'scss/no-global-function-names',
  summary: 'Call the functions of Sass through their modules.',
  why: 'Sass has deprecated the global names, which can clash with new functions of CSS. The Sass migrator rewrites the calls.',
  reads: 'node',
  messageArgs: ["the function's name"],
  primary: enabled,
  examples: inScss({
    bad: 'a { top: map-get($gaps, "small"); }',
    good: '@use "sass:map";\na { top: map.get($gaps, "small"); }',
  }),
  only: { valueFunction: isGlobal, preludeFunction: isGlobal },
  create({ sheet, report, tolerate, follows }) {
    function check({ head, children }: ValueFunction, { start, end }: Span, isOwnName: boolean): void {
      const name = withoutOpener(head.text);
      const replacement = REPLACEMENTS.get(name);
      if (!replacement) return;
      const at = part(head.to - name.length, head.to);
      // The random() of CSS takes a range.
      if (isOwnName || (name === 'random' && children.some(({ text }) => text === ','))) tolerate(at);
      else
        report(at, `Use ${replacement} instead of the global ${name}()`, {
          args: [name],
          stylelintAt: firstOccurrence(sheet, start, { start, end, text: name }),
        });
    }
    return {
      valueFunction: (fn, declaration) => check(fn, declaration, false),
      preludeFunction: follows('scss-global-functions-in-declarations-only')
        ? undefined
        : (fn, atRule) => check(fn, atRule, fn.from === 0 && /^(?:include|mixin|function)$/.test(atRule.name)),
    };
  },
});
