// What each rule's problems are about, which decides the edits that they outlive. It goes by the words that rule names
// share, so it covers plugins' rules too.
import { memoize } from '../syntax/memo.js';

/**
 * - `file`: the whole file, though the mark lies on whatever node is first or last.
 * - `block`: a block's declarations as a group, in any order.
 * - `node`: a node's layout, name or position, whatever its value.
 * - `name`: the marked name, whatever stands beside it.
 * - `text`: the marked text, in its entry of the value or selector.
 */
export type Subject = 'file' | 'block' | 'node' | 'name' | 'text';

const anyOf = (...patterns: string[]) => new RegExp(`(?:^|[/-])(?:${patterns.join('|')})(?:-|$)`);

const SUBJECTS: [Subject, RegExp][] = [
  ['file', anyOf('no-empty-source', 'no-empty-first-line', 'no-missing-end-of-source-newline', 'unicode-bom')],
  ['block', anyOf('no-redundant-longhand-properties', 'trailing-semicolon')],
  ['name', anyOf('(?<!comment-)pattern$', 'no-dangling-references')],
  ['text', anyOf('string-no-newline', 'declaration-property')],
  ['node', anyOf('empty-lines?', 'space', 'newline', 'whitespace', 'indentation', 'linebreaks', 'max-line-length')],
  ['node', anyOf('order', 'max-nesting-depth', 'single-line', 'first-in-block', 'no-extra-semicolons')],
  ['node', anyOf('(?:property|at-rule)-(?:no-(?:unknown|deprecated|vendor-prefix)|(?:dis)?allowed-list|layout)')],
  ['node', anyOf('no-duplicate-(?:(?:custom-)?properties|dollar-variables)', 'no-shorthand-property-overrides')],
  ['node', anyOf('dollar-variable-default', 'no-dollar-variables', 'no-invalid-position')],
];

export const subjectOf = memoize(
  (rule: string): Subject => SUBJECTS.find(([, names]) => names.test(rule))?.[0] ?? 'text',
);
