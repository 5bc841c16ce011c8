declare module 'postcss-html' {
  import type { Document, Parser, Stringifier } from 'postcss';

  /** Makes the syntax, given the syntax to use for each `lang` of a `<style>` element. */
  export default function createSyntax(languages: Record<string, object>): {
    parse: Parser<Document>;
    stringify: Stringifier;
  };
}
