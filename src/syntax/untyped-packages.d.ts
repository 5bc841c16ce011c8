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

  /** Its type, text and offset. A space has no offset. */
  export type Token = [string, string, number];

  export default class Parser {
    constructor(input: Input);
    readonly root: Root;
    protected readonly input: Input;
    /** The open block. */
    protected readonly current: Root;
    protected semicolon: boolean;
    protected spaces: string;
    parse(): void;
    /** Sets the selector, prelude or value of a node. */
    protected raw(node: object, part: string, tokens: Token[], isCustom?: boolean): void;
    protected decl(tokens: Token[], isCustom: boolean): void;
  }
}

declare module 'postcss-scss/lib/scss-parser' {
  export { default } from 'postcss/lib/parser';
}
