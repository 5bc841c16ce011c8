// It is CommonJS and loads no ES module, so that `require` works under Jest too.
const { builtFile } = require('./hemline.cjs');

const { createPlugin, formatters, lint, reference, resolveConfig, rules, utils } = require(builtFile('library.cjs'));

/** As a PostCSS plugin, it takes the options of `lint()` or a configuration, and turns problems into warnings. */
function stylelint(given = {}) {
  const options = 'rules' in given || 'extends' in given ? { config: given } : given;
  return {
    postcssPlugin: 'stylelint',
    async Once(root, { result }) {
      const { syntax, parser } = result.opts;
      const { file, css = root.toString() } = root.source?.input ?? {};
      const customSyntax = options.customSyntax ?? syntax ?? parser;
      const { results } = await lint({ ...options, customSyntax, code: css, codeFilename: file, fix: false });
      for (const { warnings, parseErrors, invalidOptionWarnings } of results) {
        for (const { text } of invalidOptionWarnings) result.warn(text, { stylelintType: 'invalidOption' });
        for (const { text, ...details } of [...parseErrors, ...warnings]) result.warn(text, details);
      }
    },
  };
}

module.exports = stylelint;
// One assignment for each, by which Node finds the names that an ES module can import.
module.exports.postcss = true;
module.exports.createPlugin = createPlugin;
module.exports.formatters = formatters;
module.exports.lint = lint;
module.exports.reference = reference;
module.exports.resolveConfig = resolveConfig;
module.exports.rules = rules;
module.exports.utils = utils;
