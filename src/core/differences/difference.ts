/** A behaviour that some major versions of Stylelint have, and the latest does not. */
export interface Difference {
  /** The first major that has it, if that is later than the oldest that we follow. */
  readonly since?: number;
  /** The last major that has it. */
  readonly until: number;
  /** For a plugin's rules: its first release without the behaviour. That decides where they replace the plugin. */
  readonly plugin?: { readonly name: string; readonly before: string };
  /** The rules that it bears on. */
  readonly rules: readonly string[];
  /** What those versions do, as a sentence for the docs. */
  readonly about: string;
}
