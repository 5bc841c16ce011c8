// Reads the list of order/order, and finds the entry that a statement belongs to.
import {
  checked,
  isPlainObject,
  oneOf,
  OptionError,
  pattern,
  prepared,
  text,
  toggle,
  type Option,
} from '../../core/options.js';
import type { ChildNode } from '../../syntax/tree.js';
import { field, orderedList } from './list-option.js';
import { isProperty } from './property-sorting.js';

const keyword = oneOf({
  'custom-properties': 'Custom properties: `--gap: 0`.',
  'dollar-variables': 'Sass variables: `$gap: 0`.',
  'at-variables': 'Less variables: `@gap: 0`.',
  declarations: 'All other declarations.',
  rules: 'Nested rules.',
  'at-rules': 'Nested at-rules.',
  'less-mixins': 'Calls of Less mixins: `.reset()`.',
});

type Kind = ReturnType<typeof keyword.parse>;

interface Pattern {
  readonly kind: Kind;
  /** What it matches, in a message. */
  readonly label: string;
  /** Of the patterns that match, the most specific counts, and of those the first. */
  readonly specificity: number;
  readonly matches?: (node: ChildNode) => boolean;
}

export interface Entry extends Pattern {
  readonly rank: number;
}

function kindOf(node: ChildNode): Kind | undefined {
  if (node.type === 'rule') return 'rules';
  if (node.type === 'at-rule')
    return node.less === 'variable' ? 'at-variables' : node.less === 'mixin' ? 'less-mixins' : 'at-rules';
  if (node.type === 'comment') return undefined;
  if (node.name[0] === '$') return 'dollar-variables';
  return node.name.startsWith('--') ? 'custom-properties' : isProperty(node) ? 'declarations' : undefined;
}

function atRulePattern(item: Record<string, unknown>): Pattern {
  const name = field(item, 'name', text());
  const parameter = field(item, 'parameter', pattern());
  const hasBlock = field(item, 'hasBlock', toggle(''));
  if (parameter && name === undefined) throw new OptionError('must have a "name", since it has a "parameter"');
  const block = hasBlock === undefined ? '' : hasBlock ? ' with a block' : ' without a block';
  return {
    kind: 'at-rules',
    label: `${name === undefined ? 'at-rules' : `@${name}`}${parameter ? ` ${String(parameter.written)}` : ''}${block}`,
    specificity: (parameter ? 4 : 0) + (name === undefined ? 0 : 2) + (hasBlock === undefined ? 0 : 1),
    matches: (node) =>
      node.type === 'at-rule' &&
      (name === undefined || name === node.head.text) &&
      (hasBlock === undefined || hasBlock === node.children.length > 0) &&
      (!parameter || parameter.regExp.test(node.prelude.bare)),
  };
}

function rulePattern(item: Record<string, unknown>): Pattern {
  const selector = field(item, 'selector', pattern());
  return {
    kind: 'rules',
    label: field(item, 'name', text()) ?? (selector ? `rules that match ${String(selector.written)}` : 'rules'),
    specificity: selector ? 1 : 0,
    matches: selector && ((node) => node.type === 'rule' && selector.regExp.test(node.selector.bare)),
  };
}

const patternObject = checked(
  'a keyword, or an object whose "type" is "at-rule" or "rule"',
  {},
  (value): value is Record<string, unknown> =>
    isPlainObject(value) && (value.type === 'at-rule' || value.type === 'rule'),
);

function readPattern(item: unknown): Pattern {
  if (typeof item === 'string') {
    const kind = keyword.parse(item);
    return { kind, label: kind.replace(/(?<!^at)-/, ' '), specificity: 0 };
  }
  const object = patternObject.parse(item);
  return object.type === 'rule' ? rulePattern(object) : atRulePattern(object);
}

export type ContentList = (node: ChildNode) => Entry | undefined;

function tabulate(patterns: readonly Pattern[]): ContentList {
  const byKind = new Map<Kind | undefined, Entry[]>();
  const entries = patterns.map((each, rank) => ({ ...each, rank })).sort((a, b) => b.specificity - a.specificity);
  for (const entry of entries) byKind.set(entry.kind, [...(byKind.get(entry.kind) ?? []), entry]);
  return (node) => byKind.get(kindOf(node))?.find(({ matches }) => !matches || matches(node));
}

const string = { type: 'string' };
const objectSchema = {
  type: 'object',
  required: ['type'],
  properties: {
    type: { enum: ['at-rule', 'rule'] },
    name: string,
    parameter: string,
    hasBlock: { type: 'boolean' },
    selector: string,
  },
};

export const contentList: Option<ContentList> = {
  ...prepared(
    orderedList('a list of keywords and of objects that describe at-rules or rules', {
      keywords: keyword.keywords,
      schema: { anyOf: [keyword.schema, objectSchema] },
      parse: readPattern,
    }),
    tabulate,
  ),
  about:
    'An object with `type: "at-rule"` may have a `name`, a `parameter` pattern and `hasBlock`. One with `type: "rule"` ' +
    'may have a `selector` pattern, and a `name` for messages. The most specific match counts, and of those the first.',
};
