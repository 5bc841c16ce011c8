declare module 'postcss-html' {
  import type { Document, Parser, Stringifier } from 'postcss';

  /** Makes the syntax, given the syntax to use for each `lang` of a `<style>` element. */
  export default function createSyntax(languages: Record<string, object>): {
    parse: Parser<Document>;
    stringify: Stringifier;
  };
}

declare module 'postcss/lib/parser' {
  import type { ChildNode, Input, Root } from 'postcss';

  /** Its type, text and offset. A space has no offset. */
  export type Token = [string, string, number];

  export default class Parser {
    constructor(input: Input);
    readonly root: Root;
    protected readonly input: Input;
    protected semicolon: boolean;
    parse(): void;
    /** Adds a node to the open block. */
    protected init(node: ChildNode, offset: number): void;
    protected decl(tokens: Token[], isCustom: boolean): void;
  }
}

declare module 'postcss-scss/lib/scss-parser' {
  export { default } from 'postcss/lib/parser';
}
