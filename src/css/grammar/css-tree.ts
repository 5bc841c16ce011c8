// Loads css-tree, but only for a text that the cheap checks cannot decide. The bundler turns each `require` into code
// that runs on first call, and the narrow entry points leave css-tree's own data out.
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as csstree from 'css-tree';
import { lazy } from '../../syntax/memo.js';
import { part, type Part } from '../../syntax/span.js';
import type { Definitions } from './definitions.js';

/** What a text is matched against: a property, a prelude, a descriptor, or a syntax of its own. */
export type Subject =
  | { readonly property: string }
  | { readonly atRule: string; readonly descriptor?: string }
  | { readonly syntax: string };

/**
 * The first token that does not fit, which is empty at the end of a text that stops too soon. The lexer has no verdict
 * on a subject without a grammar, a text with `var()`, or one that takes it too many steps.
 */
export type Verdict = Part | 'fits' | 'undecided';

export type Lexer = (subject: Subject, text: string) => Verdict;

export function createLibraryLexer(definitions: Definitions): csstree.Lexer {
  const { Lexer } = require('css-tree/lexer') as { Lexer: new (...settings: unknown[]) => csstree.Lexer };
  // Given texts and not trees, it needs no parser, generator or structure of nodes.
  return new Lexer({ ...definitions, generic: true }, undefined, {});
}

export function createLexer(definitions: Definitions): Lexer {
  const lexer = createLibraryLexer(definitions);
  return (subject, text) => {
    const { error } = quietly(() => match(lexer, subject, text));
    if (!error) return 'fits';
    if (!('rawMessage' in error) || error.rawMessage !== 'Mismatch') return 'undecided';
    const { mismatchOffset: from, mismatchLength: length } = error;
    return length ? part(from, from + length) : part(text.length, text.length);
  };
}

function match(lexer: csstree.Lexer, subject: Subject, text: string): csstree.LexerMatchResult {
  if ('property' in subject) return lexer.matchProperty(subject.property, text);
  if ('syntax' in subject) return lexer.match(subject.syntax, text);
  return subject.descriptor === undefined
    ? lexer.matchAtrulePrelude(subject.atRule, text)
    : lexer.matchAtruleDescriptor(subject.atRule, subject.descriptor, text);
}

/**
 * The lexer writes to the console when it gives up, which would end up in the middle of a report. And the library
 * prints the stack of each error that it makes, which takes longer than the match.
 */
export function quietly<T>(run: () => T): T {
  const { warn } = console;
  const { stackTraceLimit } = Error;
  console.warn = () => {};
  Error.stackTraceLimit = 0;
  try {
    return run();
  } finally {
    console.warn = warn;
    Error.stackTraceLimit = stackTraceLimit;
  }
}

export const selectorParser = lazy(() => require('css-tree/selector-parser') as typeof csstree.parse);

const parser = lazy(() => require('css-tree/parser') as typeof csstree.parse);

/** Where the text stops being a value of any property; nothing if it is one. */
export function parseErrorOffset(text: string): number | undefined {
  try {
    quietly(() => parser()(text, { context: 'value' }));
    return undefined;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return (error as csstree.SyntaxParseError).offset;
  }
}
