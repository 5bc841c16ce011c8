import { Disables } from '../src/core/disables.js';
import { present, syntaxProblem, type PresentInput } from '../src/core/present.js';
import type { Problem } from '../src/core/problem.js';
import { runRules, type WalkInput } from '../src/core/walk.js';
import { ParseError, parseStylesheet, type Syntax } from '../src/syntax/parse.js';

/** The engine from end to end, for built-in rules alone: text in, problems out. */
export function checkText(text: string, syntax: Syntax, input: WalkInput & PresentInput): Problem[] {
  try {
    const sheet = parseStylesheet(text, syntax);
    return present(sheet, runRules(sheet, input), new Disables(sheet), input);
  } catch (error) {
    if (error instanceof ParseError) return [syntaxProblem(error)];
    throw error;
  }
}
