import { checkText } from './core/check.js';
import { fixUntilSettled } from './core/fix.js';
import { activate } from './core/settings.js';
import type { LanguageOptions } from './css/language-options.js';
import { builtInRules } from './rules/index.js';
import { builtInSyntaxes, type BuiltInSyntaxName } from './syntax/syntaxes.js';

interface LintOptions {
  code: string;
  config: { rules: Record<string, unknown>; languageOptions?: LanguageOptions };
  customSyntax?: BuiltInSyntaxName;
  fix?: boolean;
}

export async function lint({ code, config, customSyntax = 'postcss', fix }: LintOptions) {
  const syntax = await builtInSyntaxes[customSyntax]();
  const rules = Object.entries(config.rules).flatMap(([name, setting]) => {
    const rule = builtInRules.get(name);
    if (!rule) throw new Error(`Unknown rule ${name}`);
    return activate(rule, setting) ?? [];
  });
  const check = (text: string) => ({
    problems: checkText(text, syntax, { rules, languageOptions: config.languageOptions ?? {}, references: [] }),
  });
  const { text, result } = fix ? await fixUntilSettled(code, check) : { text: undefined, result: check(code) };
  return { results: [{ warnings: result.problems }], code: text };
}
