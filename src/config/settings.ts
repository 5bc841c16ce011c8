// The properties of a configuration object: what each allows, and what it becomes once checked.
import type { DisableCheck } from '../core/disable-reports.js';
import {
  checked,
  count,
  either,
  isPlainObject,
  listOf,
  names,
  oneOf,
  OptionError,
  text,
  toggle,
  type Option,
} from '../core/options.js';
import type { Severity } from '../core/problem.js';
import { LATEST_STYLELINT, OLDEST_STYLELINT } from '../core/stylelint-versions.js';
import { didYouMean } from '../core/suggest.js';
import type { LanguageOptions } from '../css/language-options.js';
import type { Code } from '../project-code/project-code.js';

export interface ReferenceEntry {
  readonly files: readonly string[];
  readonly customSyntax?: Code | undefined;
  readonly loader?: Code | undefined;
}

/** A `report*Disables` setting. */
export type DisableSetting = Omit<DisableCheck, 'severity'> & { readonly severity: Severity | undefined };

const object = checked('an object', { type: 'object' }, isPlainObject);
const flag = toggle('');
const severity = oneOf('error', 'warning');
const fixMode = oneOf('lax', 'strict');
const code = checked(
  'a package name, a path or an imported module',
  {},
  (value): value is Code => !!value && ['string', 'object', 'function'].includes(typeof value),
);

const stylelintVersion = checked(
  `a whole number from ${OLDEST_STYLELINT} to ${LATEST_STYLELINT}`,
  {},
  (value): value is number =>
    Number.isInteger(value) && OLDEST_STYLELINT <= Number(value) && Number(value) <= LATEST_STYLELINT,
);

const reading = <T>(parse: (value: unknown) => T): Pick<Option<T>, 'parse'> => ({ parse });

type Fields = Record<string, Pick<Option<unknown>, 'parse'>>;
type Values<F extends Fields> = { readonly [K in keyof F]?: ReturnType<F[K]['parse']> };

/** Checks the fields that are given, and ignores all others. An error's message starts with the field's quoted name. */
function readFields<F extends Fields>(fields: F, value: unknown): Values<F> {
  const values: Record<string, unknown> = {};
  for (const [name, given] of Object.entries(object.parse(value))) {
    if (given === undefined || !Object.hasOwn(fields, name)) continue;
    values[name] = given === null ? undefined : within(name, () => fields[name]?.parse(given));
  }
  return values as Values<F>;
}

function within<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof OptionError)) throw error;
    throw new OptionError(
      error.message[0] === '"' ? `"${name}.${error.message.slice(1)}` : `"${name}" ${error.message}`,
    );
  }
}

const fieldsOf = <F extends Fields>(fields: F) => reading((value) => readFields(fields, value));

const mapOf = <T>(item: Pick<Option<T>, 'parse'>) =>
  reading((value) =>
    Object.fromEntries(
      Object.entries(object.parse(value)).map(([name, each]) => [name, within(name, () => item.parse(each))]),
    ),
  );

const direction = oneOf('top-to-bottom', 'bottom-to-top', 'left-to-right', 'right-to-left');

const directionality = reading((value) => {
  const { block, inline } = readFields({ block: direction, inline: direction }, value);
  if (!block && !inline) return {};
  if (!block || !inline) throw new OptionError('must have both "block" and "inline"');
  if (block.includes('top') === inline.includes('top'))
    throw new OptionError('must have one vertical and one horizontal direction');
  return { block, inline };
});

const languageOptions: Pick<Option<LanguageOptions>, 'parse'> = fieldsOf({
  directionality,
  syntax: fieldsOf({
    atRules: mapOf(fieldsOf({ prelude: text(), descriptors: mapOf(text()) })),
    cssWideKeywords: listOf(text()),
    properties: mapOf(text()),
    types: mapOf(text()),
    units: mapOf(listOf(text())),
  }),
});

const disableSetting = reading((value): DisableSetting => {
  const [enabled, secondary] = [value].flat();
  const options = readFields({ except: names(), severity }, secondary ?? {});
  return { enabled: flag.parse(enabled ?? false), except: options.except ?? (() => false), severity: options.severity };
});

const referenceFiles = reading((value) =>
  [value].flat().map((entry: unknown): ReferenceEntry => {
    if (!isPlainObject(entry)) return { files: listOf(text()).parse(entry) };
    const { files, ...rest } = readFields({ files: listOf(text()), customSyntax: code, loader: code }, entry);
    if (!files) throw new OptionError('must have "files" in each object');
    return { files, ...rest };
  }),
);

const overrides = reading((value) => {
  if (!Array.isArray(value)) throw new OptionError('must be a list of objects, each with "files"');
  return value.map((entry: unknown, index) =>
    within(String(index), () => {
      const { files } = readFields({ files: listOf(text()) }, entry);
      if (!files) throw new OptionError('must have "files": the globs that it applies to');
      return { files, config: object.parse(entry) };
    }),
  );
});

const FIELDS = {
  rules: object,
  extends: listOf(code),
  overrides,
  plugins: listOf(code),
  processors: listOf(code),
  customSyntax: code,
  ignoreFiles: listOf(text()),
  referenceFiles,
  languageOptions,
  // Stylelint lets ESLint's word pass.
  defaultSeverity: reading((value) => severity.parse(value === 'warn' ? 'warning' : value)),
  configurationComment: text(),
  ignoreDisables: flag,
  reportNeedlessDisables: disableSetting,
  reportInvalidScopeDisables: disableSetting,
  reportDescriptionlessDisables: disableSetting,
  reportUnscopedDisables: disableSetting,
  validate: flag,
  fix: either(flag, fixMode),
  unsafeFixes: flag,
  only: listOf(text()),
  stylelintVersion,
  builtInPlugins: flag,
  cache: flag,
  quiet: flag,
  maxWarnings: count(),
  allowEmptyInput: flag,
  computeEditInfo: flag,
  formatter: code,
};

const OF_AN_OVERRIDE = ['files', 'name'];

export type Settings = Values<typeof FIELDS>;

/** A remark for each property that is ignored, but is close enough to a real one to be a slip. */
export function misspelledProperties(config: Record<string, unknown>): string[] {
  const unknown = Object.keys(config).filter((name) => !Object.hasOwn(FIELDS, name) && !OF_AN_OVERRIDE.includes(name));
  return unknown
    .flatMap((name) => {
      const hint = didYouMean(name, Object.keys(FIELDS));
      return hint && `"${name}" is not a known property, and is ignored${hint}`;
    })
    .filter(Boolean);
}

/** Throws an `OptionError` that names the property. One that is `null` is present, and undefined. */
export const readSettings = (config: Record<string, unknown>): Settings => readFields(FIELDS, config);
