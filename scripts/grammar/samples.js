// Makes values that a grammar of the specifications describes, to try our own grammar and a browser's parser on them.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const { definitionSyntax } = require('css-tree');
const webref = require('@webref/css/css.json');

/** The types that the specifications define in prose, or that have too many forms to be worth a random walk. */
const LEAVES = {
  angle: ['1deg'],
  color: ['red', 'light-dark(red, blue)', 'rgb(from red r g b)', 'color-mix(red, blue)', 'contrast-color(red)'],
  'custom-ident': ['a'],
  'dashed-ident': ['--a'],
  flex: ['1fr'],
  'hex-color': ['#000'],
  ident: ['a'],
  integer: ['1'],
  length: ['1px', '1cqi', '1rlh'],
  number: ['1'],
  percentage: ['1%'],
  resolution: ['1x'],
  string: ['"abcd"'],
  time: ['1s'],
  url: ['url(a)'],
  zero: ['0'],
};

const MAX_DEPTH = 12;

const byName = (items) => new Map(items.filter(({ syntax }) => syntax).map(({ name, syntax }) => [name, syntax]));
const types = byName([...webref.types, ...webref.functions]);
const properties = byName(webref.properties);

const trees = new Map();

function treeOf(syntax) {
  if (!trees.has(syntax)) {
    try {
      trees.set(syntax, definitionSyntax.parse(syntax));
    } catch {
      // Some drafts use notation that css-tree does not read.
      trees.set(syntax, undefined);
    }
  }
  return trees.get(syntax);
}

/** Stands where the grammar has no definition. */
const GAP = '\0';

/** Up to `count` values of a property. They are the same on every call. */
export function samplesOf(property, count) {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const pick = (items) => items[below(items.length)];
  const follow = (syntax, depth) =>
    syntax && depth < MAX_DEPTH && treeOf(syntax) ? write(treeOf(syntax), depth + 1) : GAP;

  function write(node, depth) {
    switch (node.type) {
      case 'Group': {
        const { terms, combinator } = node;
        const kept = pick(terms);
        const isChosen = (term) => term === kept || (combinator === '||' ? below(2) : combinator !== '|');
        return terms.flatMap((term) => (isChosen(term) ? write(term, depth) : [])).join(' ');
      }
      case 'Multiplier': {
        const length = Math.min(node.min + below(2), node.max || Infinity);
        return Array.from({ length }, () => write(node.term, depth)).join(node.comma ? ', ' : ' ');
      }
      case 'Type':
        return Object.hasOwn(LEAVES, node.name) ? pick(LEAVES[node.name]) : follow(types.get(node.name), depth);
      case 'Property':
        return follow(properties.get(node.name), depth);
      case 'Function':
        return `${node.name}(`;
      case 'Comma':
        return ',';
      case 'String':
        return node.value.slice(1, -1);
      default:
        return node.name ?? node.value ?? GAP;
    }
  }

  const values = Array.from({ length: count }, () => tidy(follow(properties.get(property), 0)));
  return [...new Set(values)].filter((value) => value && !value.includes(GAP));
}

/** A comma is left out where the optional value beside it is. */
const tidy = (value) =>
  value
    .replace(/\s+/g, ' ')
    .replace(/(?: ?,)+/g, ',')
    .replace(/(^|\()[ ,]+|[ ,]+(\)|$)/g, '$1$2');
