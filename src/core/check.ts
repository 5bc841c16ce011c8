import { ParseError, parseStylesheet, type Syntax } from '../syntax/parse.js';
import { Disables } from './disables.js';
import { present, syntaxProblem } from './present.js';
import type { Problem } from './problem.js';
import { runRules, type WalkInput } from './walk.js';

/** The engine from end to end, for built-in rules alone: text in, problems out. */
export function checkText(text: string, syntax: Syntax, input: WalkInput): Problem[] {
  try {
    const sheet = parseStylesheet(text, syntax);
    return present(sheet, runRules(sheet, input), new Disables(sheet), input);
  } catch (error) {
    if (error instanceof ParseError) return [syntaxProblem(error)];
    throw error;
  }
}
