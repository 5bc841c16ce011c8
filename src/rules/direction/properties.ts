import { replace, type Fix } from '../../core/edit.js';
import { names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { AXIS_SHORTHANDS, defaultFlow, PHYSICAL_SHORTHANDS, splitByAxis, type Flow } from '../../css/directions.js';
import { isOperator, isVar } from '../../css/functions.js';
import { BOX_SHORTHANDS } from '../../css/shorthands.js';
import { span } from '../../syntax/span.js';
import { closest, type Declaration, type Stylesheet } from '../../syntax/tree.js';
import { hasKnownLength, MAY_BE_LIST } from '../compiled.js';
import { isRewritable } from '../declaration/rewriting.js';
import { createNameCheck, FIX_SAFETY, kinds, leftToRight, MESSAGE_ARGS, riskOfMapping } from './name-check.js';

const NAMING_PROPERTIES = new Set(['transition', 'transition-property', 'will-change']);

/** A page has no writing mode of its own. */
const isInPage = (declaration: Declaration): boolean =>
  closest(declaration, (container) => container.type === 'at-rule' && container.name === 'page') !== undefined;

/** In Sass's `margin: { left: 0 }`, `left` is only the end of the property's name. */
const isNested = ({ parent }: Declaration): boolean =>
  parent.type === 'declaration' || (parent.type === 'rule' && parent.selector.bare.endsWith(':'));

/** Whether it is a shorthand that gives different values to physical sides or axes. */
function spreadsOverSides({ name, value }: Declaration): boolean {
  if (!PHYSICAL_SHORTHANDS.has(name)) return false;
  const { nodes } = value.parsed;
  const most = BOX_SHORTHANDS.has(name) ? 4 : 2;
  // A string belongs to a preprocessor, as in Less's `~"1px"`.
  return (
    nodes.length > 1 && nodes.length <= most && nodes.every(({ type }) => type !== 'separator' && type !== 'string')
  );
}

/** Rewrites such a shorthand as one declaration for each axis. A `var()` may stand for any number of values. */
function split(declaration: Declaration, properties: string[], flow: Flow, sheet: Stylesheet): Fix | undefined {
  const { name, start, before, property, value, important } = declaration;
  const { nodes } = value.parsed;
  if (!isRewritable(declaration, sheet) || nodes.some((node) => isVar(node) || isOperator(node))) {
    return undefined;
  }
  const values = splitByAxis(
    name,
    nodes.map(({ text }) => text),
    flow,
  );
  const end = important?.end ?? value.end;
  const [colon, priority] = [sheet.text.slice(property.end, value.start), sheet.text.slice(value.end, end)];
  const gap = /\r?\n.*$/.exec(before)?.[0] ?? ' ';
  return replace(span(start, end), properties.map((each, at) => each + colon + values[at] + priority).join(`;${gap}`));
}

export default defineRule({
  name: 'property-layout-mappings',
  summary: 'Use either physical or flow-relative properties.',
  why: 'Flow-relative properties such as `margin-inline-start` follow the direction of the text, so one stylesheet serves English and Arabic. A layout that mixes both kinds is only half mirrored.',
  fixSafety: FIX_SAFETY,
  messageArgs: MESSAGE_ARGS,
  reads: 'node',
  fixable: true,
  primary: kinds,
  secondary: { ignoreProperties: names('Properties that are not checked.') },
  examples: [
    {
      options: 'flow-relative',
      languageOptions: leftToRight,
      bad: 'a { margin-left: 0 }',
      good: 'a { margin-inline-start: 0 }',
    },
    { options: 'physical', bad: 'a { inline-size: 0 }', good: 'a { width: 0 }' },
    { options: ['flow-relative', { ignoreProperties: ['width'] }], bad: 'a { left: 0 }', good: 'a { width: 0 }' },
  ],
  create(context) {
    const { options, report, sheet } = context;
    const { flow, isWrong, reject } = createNameCheck(context);
    const { properties } = defaultFlow();
    const wantsPhysical = context.primary === 'physical';
    const isWrongName = (name: string) =>
      isWrong(name, properties) || (wantsPhysical && (name === 'inset' || AXIS_SHORTHANDS.has(name)));

    function rejectShorthand(declaration: Declaration): void {
      const { name, property } = declaration;
      if (!flow || isNested(declaration)) return reject(property, declaration, property.text, undefined);
      const wanted = ['block', 'inline'].map((axis) => PHYSICAL_SHORTHANDS.get(name)?.replace('*', axis) ?? axis);
      report(property, `Write ${property.text} as ${wanted.join(' and ')}`, {
        args: [property.text, ...wanted],
        fix: split(declaration, wanted, flow, sheet),
        unsafe: hasKnownLength(declaration.value) ? riskOfMapping(declaration) : MAY_BE_LIST,
      });
    }

    return {
      declaration(declaration) {
        const { name, property, value } = declaration;
        if (options.ignoreProperties(property.text)) return;
        if (NAMING_PROPERTIES.has(name)) {
          for (const word of value.parsed.all) {
            if (word.type !== 'word' || !isWrongName(word.name) || options.ignoreProperties(word.text)) continue;
            reject(word, declaration, word.text, flow?.properties.get(word.name));
          }
        } else if (isWrongName(name)) {
          const wanted = isNested(declaration) ? undefined : flow?.properties.get(name);
          if (!isInPage(declaration)) reject(property, declaration, property.text, wanted);
        } else if (!wantsPhysical && spreadsOverSides(declaration) && !isInPage(declaration)) {
          rejectShorthand(declaration);
        }
      },
    };
  },
});
