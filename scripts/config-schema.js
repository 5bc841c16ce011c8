// The JSON Schema of a configuration, but for the rules, which reference.js fills in from their declarations.
const strings = { anyOf: [{ type: 'string' }, { type: 'array', items: { type: 'string' } }] };
const severity = { enum: ['error', 'warning'] };
const direction = { enum: ['top-to-bottom', 'bottom-to-top', 'left-to-right', 'right-to-left'] };
const object = (properties, required) => ({ type: 'object', properties, required });
const mapOf = (additionalProperties) => ({ type: 'object', additionalProperties });
const about = (description, schema = { type: 'boolean' }) => ({ description, ...schema });
const text = { type: 'string' };

const disableCheck = {
  anyOf: [
    { type: ['boolean', 'null'] },
    { type: 'array', items: [{ type: 'boolean' }, object({ except: strings, severity })] },
  ],
};
const referenceEntry = { anyOf: [text, object({ files: strings, customSyntax: text }, ['files'])] };

export const configSchema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'A Stylelint configuration, as Hemline reads it',
  ...object({
    rules: { $ref: '#/definitions/rules' },
    extends: about('Configurations to start from.', strings),
    overrides: about('Settings for some files only.', {
      type: 'array',
      items: { allOf: [{ $ref: '#' }, object({ files: strings }, ['files'])] },
    }),
    plugins: about('Packages or paths of plugins.', strings),
    processors: about('Packages or paths of processors.', strings),
    customSyntax: about('The PostCSS syntax to parse with.', text),
    ignoreFiles: about('Globs of files to leave alone.', strings),
    referenceFiles: about('Files whose definitions count as known everywhere.', {
      anyOf: [referenceEntry, { type: 'array', items: referenceEntry }],
    }),
    languageOptions: about(
      "The project's additions to CSS, and its writing mode.",
      object({
        directionality: object({ block: direction, inline: direction }),
        syntax: object({
          atRules: mapOf(object({ prelude: text, descriptors: mapOf(text) })),
          cssWideKeywords: strings,
          properties: mapOf(text),
          types: mapOf(text),
          units: mapOf(strings),
        }),
      }),
    ),
    defaultSeverity: about('The severity of rules that set none.', severity),
    configurationComment: about('What disable comments start with.', text),
    ignoreDisables: about('Report problems in spite of disable comments.'),
    reportNeedlessDisables: about('Report disable comments that hide nothing.', disableCheck),
    reportInvalidScopeDisables: about('Report disable comments for rules that are off.', disableCheck),
    reportDescriptionlessDisables: about('Report disable comments that give no reason.', disableCheck),
    reportUnscopedDisables: about('Report disable comments that name no rule.', disableCheck),
    validate: about("Check the rules' options."),
    fix: about('Fix what can be fixed.', { enum: [true, false, 'strict', 'lax'] }),
    unsafeFixes: about('Also apply the fixes that may change how a page looks.'),
    stylelintVersion: about('The major version of Stylelint to follow. By default, the installed one.', {
      type: 'integer',
      minimum: 14,
      maximum: 18,
    }),
    builtInPlugins: about('Use the built-in rules in place of stylelint-scss and stylelint-order.'),
    cache: about('Use the cache.'),
    quiet: about('Report errors only.'),
    maxWarnings: about('Fail with more warnings than this.', { type: 'integer', minimum: 0 }),
    allowEmptyInput: about('Pass when no file matches.'),
    computeEditInfo: about('Add each fix to the results.'),
    formatter: about("A formatter's name or path.", text),
  }),
  definitions: {
    // A plugin's rule has a namespace; any other name must be a built-in rule's.
    rules: { type: 'object', patternProperties: { '/': true }, additionalProperties: false },
  },
};
