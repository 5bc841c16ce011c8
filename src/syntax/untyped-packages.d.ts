declare module 'postcss-html' {
  import type { Document, Parser, Stringifier } from 'postcss';

  /** Makes the syntax, given the syntax to use for each `lang` of a `<style>` element. */
  export default function createSyntax(languages: Record<string, object>): {
    parse: Parser<Document>;
    stringify: Stringifier;
  };
}

declare module 'postcss/lib/parser' {
  import type { Input, Root } from 'postcss';

  export default class Parser {
    constructor(input: Input);
    readonly root: Root;
    parse(): void;
  }
}

declare module 'postcss-scss/lib/scss-parser' {
  export { default } from 'postcss/lib/parser';
}
