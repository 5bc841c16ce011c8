import { enabled } from '../../core/options.js';
import { defineRule, type Report } from '../../core/rule.js';
import { isPlainValue } from '../../css/dialect.js';
import type { Part } from '../../syntax/span.js';
import { isInExpression } from '../compiled.js';
import { driftedPlace } from '../marks.js';

interface Row {
  readonly at: Part;
  readonly stylelintAt: Part;
  readonly cells: readonly string[];
}

/** For each area of the row, the columns that it takes. Dots are empty cells. */
function columnsByArea({ cells }: Row): Map<string, string> {
  const areas = new Map<string, string>();
  cells.forEach((name, column) => {
    if (!/^\.+$/.test(name)) areas.set(name, `${areas.get(name) ?? ''} ${column}`);
  });
  return areas;
}

/** Reports each area that takes other columns in one row than in another, at its first row. */
function checkShapes(rows: readonly Row[], report: Report): void {
  const firsts = new Map<string, { row: Row; columns: string; reported: boolean }>();
  for (const row of rows) {
    for (const [name, columns] of columnsByArea(row)) {
      const first = firsts.get(name);
      if (!first) firsts.set(name, { row, columns, reported: false });
      else if (first.columns !== columns && !first.reported) {
        first.reported = true;
        report(first.row.at, `The area "${name}" is not a rectangle; give it the same columns in each row`, {
          args: [name],
          stylelintAt: first.row.stylelintAt,
        });
      }
    }
  }
}

export default defineRule({
  name: 'named-grid-areas-no-invalid',
  summary: 'Give named grid areas rows of one length, and the shape of a rectangle.',
  why: 'Browsers drop the whole declaration if its rows differ in length or an area is not a rectangle. The items are then placed automatically, with no error to explain it.',
  messageArgs: ['the area, if it is not a rectangle'],
  reads: 'node',
  primary: enabled,
  examples: [
    { bad: 'a { grid-template-areas: "a a" "b" }', good: 'a { grid-template-areas: "a a" "b b" }' },
    { bad: 'a { grid-template-areas: "a a" "a b" }', good: 'a { grid-template-areas: "a b" "a b" }' },
  ],
  only: { declaration: ['grid', 'grid-template', 'grid-template-areas'] },
  create: ({ root, report, tolerate }) => ({
    declaration(declaration) {
      const { value } = declaration;
      if (!isPlainValue(value.bare)) return;
      const strings = value.parsed.all.filter(({ type }) => type === 'string');
      // A string that Sass joins to another, or passes to a function, is not a row.
      if (root.language === 'sass' && strings.some((string) => isInExpression(declaration, string)))
        return strings.forEach(tolerate);
      const empty = strings.filter((string) => string.name === '');
      for (const string of empty)
        report(string, 'Give the row at least one cell', { stylelintAt: driftedPlace(value, string) });
      if (empty.length) return;
      const rows = strings.map((string): Row => ({
        at: string,
        stylelintAt: driftedPlace(value, string),
        cells: string.name.match(/\S+/g) ?? [],
      }));
      const width = rows[0]?.cells.length;
      const uneven = rows.find(({ cells }) => cells.length !== width);
      if (uneven)
        report(uneven.at, `Give the row as many cells as the first one, which has ${width}`, {
          stylelintAt: uneven.stylelintAt,
        });
      else checkShapes(rows, report);
    },
  }),
});
