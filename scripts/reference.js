// Writes what is derived from the rules' declarations: docs/rules/ and schema.json. With --check it only compares.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { configSchema } from './config-schema.js';

const root = path.join(import.meta.dirname, '..');
const { builtInRules, commonOptions, configurationOf } = await importSource(`
  export { builtInRules } from './src/rules/index.js';
  export { configurationOf } from './src/rules/reference.js';
  export { commonOptions } from './src/core/settings.js';
`);

async function importSource(contents) {
  const outfile = path.join(root, 'dist', `reference-${process.pid}.mjs`);
  const options = { bundle: true, format: 'esm', platform: 'node', packages: 'external', logLevel: 'warning' };
  await build({ ...options, stdin: { contents, resolveDir: root }, outfile });
  return import(pathToFileURL(outfile)).finally(() => fs.rmSync(outfile));
}

const rules = [...builtInRules.values()];
const subjectOf = ({ name }) =>
  /^(?:at-rule|custom-property|block|color|comment|declaration|font|function|media|property|selector|unit|value)(?=-)/.exec(
    name,
  )?.[0] ?? 'general';
const subjects = [...new Set(rules.map(subjectOf))].sort();

const prose = (text) => text.replace(/`[^`]*`|[<*_|]/g, (match) => (match.length > 1 ? match : `\\${match}`));
const code = (text) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

/** Shows the characters that an example is about, where a page could not. */
const visible = (text) =>
  text
    .replace(/[ \t]+$/gm, (run) => '·'.repeat(run.length))
    .replace(
      /[^\S \t\n]|[\u200B\u180E\u0085]/g,
      (char) => `‹U+${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}›`,
    );

function optionItem(label, { expects, about, keywords = {} }) {
  const meanings = Object.entries(keywords).map(([keyword, meaning]) => `\n  - \`"${keyword}"\`: ${prose(meaning)}`);
  return `- ${label}: ${prose(expects)}.${about ? ` ${prose(about)}` : ''}${meanings.join('')}`;
}

function exampleBlock(rule, example) {
  const language = example.syntax?.replace(/^postcss-?/, '') || 'css';
  const extra = example.languageOptions
    ? ` and ${code(`"languageOptions": ${JSON.stringify(example.languageOptions)}`)}`
    : '';
  const body = `/* reported */\n${visible(example.bad)}\n\n/* accepted */\n${visible(example.good)}`;
  return `With ${code(configurationOf(rule, example))}${extra}:\n\n\`\`\`${language}\n${body}\n\`\`\``;
}

function section(rule) {
  const options = [
    optionItem('Option', rule.primary),
    ...Object.entries(rule.secondary ?? {}).map(([name, option]) => optionItem(code(name), option)),
  ];
  const summary = `${prose(rule.summary)}${rule.fixable ? ' `--fix` can do that.' : ''}`;
  return [
    `## ${rule.name}`,
    summary,
    options.join('\n'),
    ...rule.examples.map((example) => exampleBlock(rule, example)),
  ].join('\n\n');
}

const page = (...parts) =>
  `<!-- Written by scripts/reference.js from the rules' declarations. Do not edit. -->\n\n${parts.join('\n\n')}\n`;
const rulesOf = (subject) => rules.filter((rule) => subjectOf(rule) === subject);

function index() {
  const row = (rule) =>
    `| [${rule.name}](${subjectOf(rule)}.md#${rule.name}) | ${prose(rule.summary)} | ${rule.fixable ? 'yes' : ''} |`;
  return page(
    '# Rules',
    `Hemline has ${rules.length} rules, of which ${rules.filter(({ fixable }) => fixable).length} can fix what they find. \`hemline rules NAME\` explains one in the terminal. Every rule also takes these secondary options:`,
    Object.entries(commonOptions)
      .map(([name, option]) => optionItem(code(name), option))
      .join('\n'),
    ...subjects.map(
      (subject) =>
        `## ${subject}\n\n| Rule | Summary | Fix |\n| --- | --- | --- |\n${rulesOf(subject).map(row).join('\n')}`,
    ),
  );
}

const described = ({ schema, about }) => ({ ...schema, description: about });

function ruleSchema({ summary, primary, secondary = {} }) {
  const first = { anyOf: [{ enum: [null, false] }, primary.schema] };
  const properties = Object.fromEntries([
    ...Object.entries(secondary).map(([name, option]) => [name, described(option)]),
    ...Object.keys(commonOptions).map((name) => [name, { $ref: `#/definitions/${name}` }]),
  ]);
  const second = { type: 'object', properties, additionalProperties: false };
  return {
    description: summary,
    anyOf: [...first.anyOf, { type: 'array', items: [first, second], minItems: 1, maxItems: 2 }],
  };
}

/** One line for each rule, so that a change to a rule is a small diff. */
function schema() {
  const settings = structuredClone(configSchema);
  for (const [name, option] of Object.entries(commonOptions)) settings.definitions[name] = described(option);
  settings.definitions.rules.properties = 'RULES';
  const lines = rules.map((rule) => `        "${rule.name}": ${JSON.stringify(ruleSchema(rule))}`);
  return `${JSON.stringify(settings, null, 2).replace('"RULES"', () => `{\n${lines.join(',\n')}\n      }`)}\n`;
}

const files = new Map([
  ['schema.json', schema()],
  ['docs/rules/README.md', index()],
  ...subjects.map((subject) => [
    `docs/rules/${subject}.md`,
    page(`# Rules: ${subject}`, ...rulesOf(subject).map(section)),
  ]),
]);

for (const [name, content] of files) {
  const file = path.join(root, name);
  if (fs.existsSync(file) && fs.readFileSync(file, 'utf8') === content) continue;
  if (process.argv.includes('--check')) {
    console.error(`${name} is stale. Run: npm run reference`);
    process.exitCode = 1;
  } else {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  }
}
