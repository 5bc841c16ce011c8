import path from 'node:path';
import { ExitCode, messageOf, UsageError } from '../../core/errors.js';
import type { Option } from '../../core/options.js';
import type { Rule } from '../../core/rule.js';
import { didYouMean } from '../../core/suggest.js';
import { builtInRules } from '../../rules/index.js';
import { configurationOf, describeRule } from '../../rules/reference.js';
import { print, printNote } from '../output.js';
import { rulesThatAreOn } from '../rules-that-are-on.js';
import { parse, table } from '../usage.js';

const usage = {
  synopsis: 'rules [NAME] [flags]',
  about: 'Lists the built-in rules, or explains one with its options and examples.',
  flags: { json: { about: 'Print it as JSON' } },
  examples: [
    ['hemline rules | grep color', 'Find a rule'],
    ['hemline rules color-hex-length', 'Read about it'],
  ],
} as const;

export async function run(args: string[]): Promise<number> {
  const parsed = parse(args, usage);
  if (!parsed) return ExitCode.ok;
  const { flags, inputs } = parsed;
  const chosen = inputs.map(find);
  const all = [...builtInRules.values()];
  if (flags.json) print(`${JSON.stringify((inputs.length ? chosen : all).map(describeRule))}\n`);
  else print(`${inputs.length ? chosen.map(explain).join('\n\n') : list(all, await onHere())}\n`);
  return ExitCode.ok;
}

function find(name: string): Rule {
  const rule = builtInRules.get(name);
  if (!rule)
    throw new UsageError(
      `There is no rule "${name}"${didYouMean(name, builtInRules.keys()) || '; "hemline rules" lists them'}`,
    );
  return rule;
}

/** A configuration that does not load must not keep anyone from the list. */
function onHere(): Promise<Set<string>> {
  const files = ['style.css', 'style.scss', 'style.less'].map((name) => path.resolve(name));
  return rulesThatAreOn(files).catch((error: unknown) => (printNote(messageOf(error)), new Set<string>()));
}

function list(rules: Rule[], on: ReadonlySet<string>): string {
  const rows = rules.map(
    ({ name, summary, fixable }) =>
      [name, `${on.has(name) ? 'on' : '  '}  ${fixable ? 'fix' : '   '}  ${summary}`] as const,
  );
  return `${table(rows)}\n\n${rules.length} rules, of which ${rules.filter(({ fixable }) => fixable).length} can fix what they find, and ${rules.filter(({ name }) => on.has(name)).length} are on here.`;
}

const indent = (text: string, spaces: number): string => text.replace(/^(?=.)/gm, ' '.repeat(spaces));

function explainOption(label: string, { expects, about, keywords = {} }: Option<unknown>): string {
  const meanings = Object.entries(keywords).map(([keyword, meaning]) => [`"${keyword}"`, meaning] as const);
  return [`${label}: ${expects}`, about && indent(about, 2), meanings.length && table(meanings)]
    .filter(Boolean)
    .join('\n');
}

function explain(rule: Rule): string {
  const sections = [
    `${rule.name}\n${indent(`${rule.summary}${rule.fixable ? ' --fix can do that.' : ''}`, 2)}`,
    ...(rule.why ? [`Why\n${indent(rule.why, 2)}`] : []),
    ...(rule.fixSafety ? [`Its fix\n${indent(rule.fixSafety, 2)}`] : []),
    ...(rule.messageArgs?.length ? [`Arguments of a custom message\n${indent(rule.messageArgs.join('\n'), 2)}`] : []),
    explainOption('Option', rule.primary),
    ...Object.entries(rule.secondary ?? {}).map(([name, option]) =>
      explainOption(`Secondary option "${name}"`, option),
    ),
    ...rule.examples.map(
      (example) =>
        `With ${configurationOf(rule, example)}\n  Reported:\n${indent(example.bad, 4)}\n  Accepted:\n${indent(example.good, 4)}`,
    ),
  ];
  return sections.join('\n\n');
}
