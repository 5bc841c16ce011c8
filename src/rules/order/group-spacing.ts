// The empty lines between the groups of order/properties-order.
import type { Edit } from '../../core/edit.js';
import { leadingGap } from '../../syntax/gaps.js';
import type { ChildNode, Container, Declaration, Stylesheet } from '../../syntax/tree.js';
import { addEmptyLine, hasEmptyLine, removeEmptyLines } from '../empty-line/empty-line.js';
import type { EmptyLine, PropertyList } from './property-list.js';
import { isProperty } from './property-sorting.js';

interface Spacing {
  readonly emptyLineBeforeUnspecified: EmptyLine | undefined;
  readonly emptyLineMinimumPropertyThreshold: number | undefined;
}

export interface SpacingProblem {
  readonly node: Declaration;
  readonly message: string;
  readonly fix: Edit | undefined;
}

/** The node before it, not counting one comment at the end of that node's line. */
const neighborOf = ({ prev }: ChildNode): ChildNode | undefined =>
  prev?.type === 'comment' && !prev.before.includes('\n') ? prev.prev : prev;

/** Only the space before a block's first node and that between two properties is judged. */
export function* spacingProblems(
  container: Container,
  { placeOf }: PropertyList,
  options: Spacing,
  sheet: Stylesheet,
): Generator<SpacingProblem> {
  const properties = container.children.filter(isProperty);
  const isLong = properties.length >= (options.emptyLineMinimumPropertyThreshold ?? 0);
  const wants = (option: EmptyLine | undefined) => (option === 'threshold' ? isLong : option && option === 'always');

  function wantsEmptyLine(node: Declaration): boolean | undefined {
    const place = placeOf(node.name);
    const option = place ? place.section?.emptyLineBefore : options.emptyLineBeforeUnspecified;
    if (!node.prev) return option && false;
    const neighbor = neighborOf(node);
    if (!isProperty(neighbor)) return undefined;
    const before = placeOf(neighbor.name);
    if (!place) return before && wants(option);
    if (place.section !== before?.section) return wants(option);
    return place.group === before?.group && place.group.noEmptyLineBetween ? false : undefined;
  }

  for (const node of properties) {
    const wanted = wantsEmptyLine(node);
    if (wanted === undefined || wanted === hasEmptyLine(node.before)) continue;
    const gap = leadingGap(sheet.text, node);
    yield {
      node,
      message: `${wanted ? 'Add an' : 'Remove the'} empty line before ${node.property.text}`,
      fix: wanted ? addEmptyLine(gap, sheet.newline) : removeEmptyLines(gap, sheet.newline),
    };
  }
}
