export type Direction = 'top-to-bottom' | 'bottom-to-top' | 'left-to-right' | 'right-to-left';

/** A project's additions to CSS and its writing mode: the `languageOptions` of its configuration. */
export interface LanguageOptions {
  readonly syntax?: {
    readonly atRules?: Readonly<Record<string, { prelude?: string; descriptors?: Record<string, string> }>>;
    readonly cssWideKeywords?: readonly string[];
    readonly properties?: Readonly<Record<string, string>>;
    readonly types?: Readonly<Record<string, string>>;
    readonly units?: Readonly<Record<string, readonly string[]>>;
  };
  readonly directionality?: { readonly block?: Direction; readonly inline?: Direction };
}
