import { names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isPlainDeclaration } from '../../css/dialect.js';
import { defaultFlow } from '../../css/directions.js';
import { part } from '../../syntax/span.js';
import { createJudge, kinds, leftToRight } from './judge.js';

const unit = defineRule({
  name: 'unit-layout-mappings',
  summary: 'Use either physical or flow-relative viewport and container units.',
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
  ],
  create(context) {
    const { flow, isWrong, reject } = createJudge(context);
    const { units } = defaultFlow();
    return {
      valueNumber({ name, unit, to }, declaration) {
        if (!isWrong(name, units) || context.options.ignoreUnits(unit) || !isPlainDeclaration(declaration)) return;
        reject(part(to - unit.length, to), unit, flow?.units.get(name));
      },
    };
  },
});

const keyword = defineRule({
  name: 'value-keyword-layout-mappings',
  summary: 'Use either physical or flow-relative keywords.',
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
  ],
  create(context) {
    const { options } = context;
    const { flow, isWrong, reject } = createJudge(context);
    const { keywords } = defaultFlow();
    return {
      declaration({ name, property, value }) {
        const mapping = keywords.get(name);
        if (!mapping || options.ignoreProperties(property.text)) return;
        for (const word of value.parsed.all) {
          if (word.type !== 'word' || !isWrong(word.name, mapping) || options.ignoreKeywords(word.text)) continue;
          reject(word, word.text, flow?.keywords.get(name)?.get(word.name));
        }
      },
    };
  },
});

export default [unit, keyword];
