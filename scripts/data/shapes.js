import { kinds } from '../grammar/kinds.js';
import { lexer } from '../grammar/lexer.js';
import { tableOf } from '../grammar/shapes.js';

// The lexer makes an error for every mismatch, and their stack traces would take most of the time.
const { stackTraceLimit } = Error;
Error.stackTraceLimit = 0;
const bySubject = [
  ...Object.entries(lexer.properties),
  ...Object.entries(lexer.atrules).flatMap(([atRule, { prelude, descriptors }]) => [
    ...(prelude ? [[`@${atRule}`, prelude]] : []),
    ...Object.entries(descriptors ?? {}).map(([name, descriptor]) => [`@${atRule} ${name}`, descriptor]),
  ]),
].map(([subject, descriptor]) => [subject, tableOf(descriptor)]);
Error.stackTraceLimit = stackTraceLimit;

export const shapeTables = [...new Set(bySubject.map(([, table]) => table))];

/** The index of the table for each `property`, `@at-rule` prelude and `@at-rule descriptor`, as JSON. */
export const tableIndexes = JSON.stringify(
  Object.fromEntries(bySubject.map(([subject, table]) => [subject, shapeTables.indexOf(table)])),
);

/** How the components of some kinds start. Their long patterns are slow to compile, which most runs are then spared. */
export const kindStarts = { transform: 'translate|scale|rotate|skew', rectangle: 'rect', gradient: 'linear-gradient' };

export const kindPatterns = Object.fromEntries(Object.entries(kinds).map(([kind, [pattern]]) => [kind, pattern]));
