// Builds the tree of any selector, by way of postcss-selector-parser.
import type Library from 'postcss-selector-parser';
import { lazy } from './memo.js';
import { afterClosing, skipSpace } from './scan.js';
import { ComplexDraft, type Draft } from './selector-draft.js';
import type { ParsedSelector } from './selector.js';
import { textPartOf } from './span.js';

type LibraryNode = Exclude<Library.Node, { type: 'comment' | 'root' | 'selector' }>;

// The bundler turns this into code that runs on first call, and many projects have no selector that needs it.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const parser = lazy(() => (require('postcss-selector-parser') as typeof Library)());

const GAP = String.raw`(?:\s|/\*(?:(?!\*/)[^])*\*/)*`;
const WORD = String.raw`(?:\\[\da-fA-F]{1,6} ?|\\[^]|[^\s\\\]"'=|~^$*/]|[|~^$*](?!=)|/(?!\*))+`;
const STRING = String.raw`"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'`;
const ATTRIBUTE = new RegExp(
  String.raw`\[${GAP}(?:[\w*-]*\|(?!=))?(${WORD})(?:${GAP}([~|^$*]?=)${GAP}(${STRING}|${WORD})?)?`,
  'dy',
);

/** Parses `masked`, which is `text` with some comments blanked. The nodes quote `text`. */
export function parseAnySelector(text: string, masked: string): ParsedSelector {
  const all: Draft[] = [];

  function convert(selector: Library.Selector, parent: Draft | undefined): ComplexDraft {
    const complex = new ComplexDraft(selector.sourceIndex, parent);
    for (const node of selector.nodes) {
      if (node.type === 'comment' || node.type === 'root') continue;
      const draft = complex.add(node.type === 'tag' ? 'type' : node.type, node.sourceIndex, node.value ?? '');
      all.push(draft);
      draft.endAt(readDetails(draft, node, masked), text);
      if (node.type === 'pseudo') draft.args = node.nodes.map((argument) => convert(argument, draft));
    }
    return complex.finish(text);
  }

  try {
    const list = parser()
      .astSync(masked)
      .nodes.map((selector) => convert(selector, undefined));
    return { list, all, error: undefined } as ParsedSelector;
  } catch (error) {
    return { list: [], all: [], error: error instanceof Error ? error.message : String(error) };
  }
}

/** Fills in what is particular to the node's type, and returns where the node ends. */
function readDetails(draft: Draft, node: LibraryNode, text: string): number {
  const written = (node as { raws?: { value?: string } }).raws?.value ?? draft.name;
  const end = draft.from + written.length;
  switch (node.type) {
    case 'class':
    case 'id':
      return end + 1;
    case 'combinator':
      return node.value === ' ' ? skipSpace(text, end - 1) : end;
    case 'pseudo':
      draft.namePseudo(node.value, end);
      return text[end] === '(' ? afterClosing(text, end) : end;
    case 'attribute':
      readAttribute(draft, node.attribute, text);
      return afterClosing(text, draft.from);
    case 'tag':
    case 'universal': {
      const { namespace } = node as { namespace?: string | true };
      draft.namespace = namespace === true ? '' : namespace;
      return end;
    }
    default:
      return end;
  }
}

function readAttribute(draft: Draft, name: string, text: string): void {
  ATTRIBUTE.lastIndex = draft.from;
  const [, head, operator, value] = ATTRIBUTE.exec(text)?.indices ?? [];
  draft.name = name;
  draft.head = head ? textPartOf(text, ...head) : textPartOf(text, draft.from + 1, draft.from + 1);
  draft.operator = operator && textPartOf(text, ...operator);
  draft.value = value && textPartOf(text, ...value);
}
