import { names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isPlainDeclaration } from '../../css/dialect.js';
import { defaultFlow } from '../../css/directions.js';
import { part } from '../../syntax/span.js';
import { createNameCheck, FIX_SAFETY, kinds, leftToRight, MESSAGE_ARGS } from './name-check.js';

const unit = defineRule({
  name: 'unit-layout-mappings',
  summary: 'Use either physical or flow-relative viewport and container units.',
  why: 'Flow-relative units such as `vi` follow the writing mode, so one stylesheet serves horizontal and vertical text. A layout that mixes both kinds comes apart when the mode changes.',
  fixSafety: FIX_SAFETY,
  messageArgs: MESSAGE_ARGS,
  reads: 'node',
  fixable: true,
  primary: kinds,
  secondary: { ignoreUnits: names('Units that are always allowed.') },
  examples: [
    {
      options: 'flow-relative',
      languageOptions: leftToRight,
      bad: 'a { inline-size: 50vw }',
      good: 'a { inline-size: 50vi }',
    },
    { options: 'physical', bad: 'a { height: 50cqb }', good: 'a { height: 50cqh }' },
    { options: ['flow-relative', { ignoreUnits: ['vh'] }], bad: 'a { width: 50vw }', good: 'a { height: 50vh }' },
  ],
  only: { valueNumber: (name) => /^(?:[dls]?v|cq)[whib]$/.test(name) },
  create(context) {
    const { flow, isWrong, reject } = createNameCheck(context);
    const { units } = defaultFlow();
    return {
      valueNumber({ name, unit, to }, declaration) {
        if (!isWrong(name, units) || context.options.ignoreUnits(unit) || !isPlainDeclaration(declaration)) return;
        reject(part(to - unit.length, to), declaration, unit, flow?.units.get(name));
      },
    };
  },
});

const keyword = defineRule({
  name: 'value-keyword-layout-mappings',
  summary: 'Use either physical or flow-relative keywords.',
  why: 'Flow-relative keywords such as `start` follow the direction of the text, so one stylesheet serves English and Arabic. A layout that mixes both kinds is only half mirrored.',
  fixSafety: FIX_SAFETY,
  messageArgs: MESSAGE_ARGS,
  reads: 'node',
  fixable: true,
  primary: kinds,
  secondary: {
    ignoreProperties: names('Properties that are not checked.'),
    ignoreKeywords: names('Keywords that are always allowed.'),
  },
  examples: [
    {
      options: 'flow-relative',
      languageOptions: leftToRight,
      bad: 'a { text-align: left }',
      good: 'a { text-align: start }',
    },
    { options: 'physical', bad: 'a { float: inline-end }', good: 'a { float: right }' },
    {
      options: ['flow-relative', { ignoreProperties: ['float'] }],
      bad: 'a { clear: left }',
      good: 'a { float: left }',
    },
    {
      options: ['flow-relative', { ignoreKeywords: ['vertical'] }],
      bad: 'a { resize: horizontal }',
      good: 'a { resize: vertical }',
    },
  ],
  only: { declaration: (name) => defaultFlow().keywords.has(name) },
  create(context) {
    const { options } = context;
    const { flow, isWrong, reject } = createNameCheck(context);
    const { keywords } = defaultFlow();
    return {
      declaration(declaration) {
        const { name, property, value } = declaration;
        const mapping = keywords.get(name);
        if (!mapping || options.ignoreProperties(property.text)) return;
        for (const word of value.parsed.all) {
          if (word.type !== 'word' || !isWrong(word.name, mapping) || options.ignoreKeywords(word.text)) continue;
          reject(word, declaration, word.text, flow?.keywords.get(name)?.get(word.name));
        }
      },
    };
  },
});

export default [unit, keyword];
