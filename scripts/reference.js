// Writes what is derived from the rules' declarations: docs/rules/, docs/stylelint-versions.md and schema.json.
// With --check it only compares.
import fs from 'node:fs';
import path from 'node:path';
import { configSchema } from './config-schema.js';
import { importSource } from './import-source.js';

const root = path.join(import.meta.dirname, '..');
const { builtInRules, modules, sources, commonOptions, configurationOf, DIFFERENCES, OLDEST_STYLELINT } =
  await importSource(`
  export { builtInRules } from './src/rules/index.js';
  export { modules, sources } from './src/rules/generated/modules.js';
  export { DIFFERENCES, OLDEST_STYLELINT } from './src/core/stylelint-versions.js';
  export { configurationOf } from './src/rules/reference.js';
  export { commonOptions } from './src/core/settings.js';
`);

const rules = [...builtInRules.values()];
const sourceOf = new Map(modules.flatMap((load, i) => [load()].flat().map((rule) => [rule.name, sources[i]])));

/** A page for each plugin's namespace, and otherwise for each folder of src/rules. */
const subjectOf = ({ name }) => (name.includes('/') ? name : sourceOf.get(name)).split('/')[0];
const subjects = [...new Set(rules.map(subjectOf))].sort();

const TITLES = {
  'at-rule': 'At-rules', block: 'Blocks', case: 'Letter case', change: 'Changes', color: 'Colors', comment: 'Comments',
  declaration: 'Declarations', direction: 'Logical and physical directions', 'empty-line': 'Empty lines', font: 'Fonts',
  function: 'Functions', import: 'Imports', keyframe: 'Keyframes', layout: 'Indentation and lines',
  list: 'Allowed and disallowed lists', media: 'Media queries', name: 'Unknown names', nesting: 'Nesting',
  number: 'Numbers and units', order: 'Order', pattern: 'Naming patterns', property: 'Properties', scss: 'Sass',
  selector: 'Selectors', string: 'Strings', value: 'Values', 'vendor-prefix': 'Vendor prefixes', whitespace: 'Whitespace',
}; // prettier-ignore

const linkTo = (rule, folder = '') => `[${rule.name}](${folder}${subjectOf(rule)}.md#${rule.name.replace('/', '')})`;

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
  const others = Object.entries(example.files ?? {}).map(([name, text]) => `/* ${name} */\n${text}\n\n`);
  const where = example.path ? ` in ${example.path}` : '';
  const body = `${others.join('')}/* reported${where} */\n${visible(example.bad)}\n\n/* accepted */\n${visible(example.good)}`;
  return `With ${code(configurationOf(rule, example))}${extra}:\n\n\`\`\`${language}\n${body}\n\`\`\``;
}

function section(rule) {
  const options = [
    optionItem('Option', rule.primary),
    ...Object.entries(rule.secondary ?? {}).map(([name, option]) => optionItem(code(name), option)),
  ];
  const fix = rule.fixSafety ? prose(rule.fixSafety) : 'Always safe.';
  const args = rule.messageArgs?.map((each, i) => `${i + 1}. ${prose(each)}`).join('; ');
  const facts = [
    rule.why && `**Why.** ${prose(rule.why)}`,
    rule.fixable && `**Fix.** ${fix}`,
    args && `**Arguments of a custom message.** ${args}.`,
  ];
  return [
    `## ${rule.name}`,
    `${prose(rule.summary)} ([source](../../src/rules/${sourceOf.get(rule.name)}))`,
    ...facts.filter(Boolean),
    options.join('\n'),
    ...rule.examples.map((example) => exampleBlock(rule, example)),
  ].join('\n\n');
}

const page = (...parts) =>
  `<!-- Written by scripts/reference.js from the rules' declarations. Do not edit. -->\n\n${parts.join('\n\n')}\n`;
const rulesOf = (subject) => rules.filter((rule) => subjectOf(rule) === subject);

function index() {
  const row = (rule) =>
    `| ${linkTo(rule)} | ${prose(rule.summary)} | ${!rule.fixable ? '' : rule.fixSafety ? 'where safe' : 'yes'} |`;
  return page(
    '# Rules',
    `Hemline has ${rules.length} rules, of which ${rules.filter(({ fixable }) => fixable).length} can fix what they find. "Where safe" means that some [fixes](../fixes.md) need \`--unsafe-fixes\` or are not offered. \`hemline rules NAME\` explains one in the terminal. Every rule also takes these secondary options:`,
    Object.entries(commonOptions)
      .map(([name, option]) => optionItem(code(name), option))
      .join('\n'),
    ...subjects.map(
      (subject) =>
        `## ${TITLES[subject]}\n\n| Rule | Summary | Fix |\n| --- | --- | --- |\n${rulesOf(subject).map(row).join('\n')}`,
    ),
  );
}

function versions() {
  const row = ({ since = OLDEST_STYLELINT, until, plugin, rules: names, about }) => {
    const links = names.map((name) => (builtInRules.has(name) ? linkTo(builtInRules.get(name), 'rules/') : code(name)));
    const versions = since === until ? until : `${since} to ${until}`;
    return `| ${versions}${plugin ? `; ${plugin.name} before ${plugin.before}` : ''} | ${prose(about)} | ${links.join(', ')} |`;
  };
  const rows = Object.values(DIFFERENCES)
    .sort((a, b) => b.until - a.until)
    .map(row);
  return page(
    '# Versions of Stylelint',
    'Hemline follows the major version in `stylelintVersion`, else the one that the project has installed, else 18. These are the behaviours in which older versions differ from 18. Their crashes and false reports are not followed, and where a behaviour changed within a major version, the more lenient one holds. Where the built-in rules replace a plugin that a row names, the version of that plugin decides instead.',
    `| Versions | Behaviour | Rules |\n| --- | --- | --- |\n${rows.join('\n')}`,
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
  ['docs/stylelint-versions.md', versions()],
  ...subjects.map((subject) => [
    `docs/rules/${subject}.md`,
    page(`# ${TITLES[subject]}`, ...rulesOf(subject).map(section)),
  ]),
]);

for (const name of fs.readdirSync(path.join(root, 'docs/rules')))
  if (!files.has(`docs/rules/${name}`)) files.set(`docs/rules/${name}`, undefined);

for (const [name, content] of files) {
  const file = path.join(root, name);
  if (fs.existsSync(file) && fs.readFileSync(file, 'utf8') === content) continue;
  if (process.argv.includes('--check')) {
    console.error(`${name} is stale. Run: npm run reference`);
    process.exitCode = 1;
  } else if (content === undefined) fs.rmSync(file);
  else {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  }
}
