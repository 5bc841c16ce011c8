import type * as hemline from 'hemline' with { 'resolution-mode': 'import' };

declare function stylelint(options?: hemline.LintOptions | stylelint.Config): { postcssPlugin: string };

declare namespace stylelint {
  /** Hemline checks a configuration when it loads it. */
  type Config = Record<string, unknown>;
  type Formatter = hemline.FormatterFunction;
  type LinterOptions = hemline.LintOptions;
  type LinterResult = hemline.LinterResult;
  type LintResult = hemline.LintResult;
  type Warning = hemline.Warning;

  const postcss: true;
  const createPlugin: typeof hemline.createPlugin;
  const formatters: typeof hemline.formatters;
  const lint: typeof hemline.lint;
  const reference: typeof hemline.reference;
  const resolveConfig: typeof hemline.resolveConfig;
  const rules: typeof hemline.rules;
  const utils: typeof hemline.utils;
}

export = stylelint;
