// Asks css-tree's lexer which short runs of components a grammar takes. `src/css/grammar/shapes.ts` reads the answers.
//
// A grammar is cut into slots, the terms that take exactly one component. Keywords and kinds that fit the same slots
// can stand in for each other, so they form one class, and one sample answers for all of it.
import { definitionSyntax } from 'css-tree';
import { kinds } from './kinds.js';
import { lexer } from './lexer.js';

/** How many runs are tried for one grammar, shortest first, and how long they may be. */
const BUDGET = 500;
const MAX_LENGTH = 6;

function cached(compute, keyOf = (argument) => argument) {
  const results = new Map();
  return (argument) => {
    const key = keyOf(argument);
    if (!results.has(key)) results.set(key, compute(argument));
    return results.get(key);
  };
}

/** The definition that a `<type>` or `<'property'>` stands for; nothing for a type that is built in. */
const resolve = ({ type, name }) => ({ Type: lexer.types, Property: lexer.properties })[type]?.[name]?.syntax;

const opens = ({ type, value }) => type === 'Function' || (type === 'Token' && value === '(');

const isSlot = cached((term) => {
  if (term.type !== 'Group') return resolve(term) ? isSlot(resolve(term)) : ['Type', 'Keyword'].includes(term.type);
  if (term.combinator === '|' || term.terms.length === 1) return term.terms.every(isSlot);
  return opens(term.terms[0]) && term.terms.at(-1).value === ')';
});

function collectSlots(term, slots, seen) {
  if (seen.has(term)) return slots;
  seen.add(term);
  let inner = term.terms ?? [term.term ?? resolve(term)].filter(Boolean);
  const single = isSlot(term) ? [term] : term.combinator === '|' ? inner.filter(isSlot) : [];
  if (single.length) {
    slots.push(slotFor({ type: 'Group', combinator: '|', terms: single }));
    inner = isSlot(term) ? [] : inner.filter((each) => !single.includes(each));
  }
  for (const each of inner) collectSlots(each, slots, seen);
  return slots;
}

/** The keywords that a slot takes on their own. Colors are a kind, which keeps their names out of every table. */
function keywordsOf(term) {
  if (term.type === 'Keyword') return /^-?[a-z][\w-]*$/i.test(term.name) ? [term.name.toLowerCase()] : [];
  if (term.type === 'Group') return term.combinator === '|' || !term.terms[1] ? term.terms.flatMap(keywordsOf) : [];
  return resolve(term) && !(term.type === 'Type' && term.name === 'color') ? keywordsOf(resolve(term)) : [];
}

/** Whether the text fits the grammar, or could once more follows. Without its `syntax`, errors are cheap to make. */
function ask({ match }, text) {
  const { error } = lexer.match({ type: 'Type', syntax: null, match }, text);
  return !error ? 'fits' : error.rawMessage === 'Mismatch' && !error.mismatchLength ? 'unfinished' : 'wrong';
}

const slotFor = cached((group) => {
  const descriptor = lexer.createDescriptor(group, 'Type', 'slot');
  return { keywords: keywordsOf(group), takes: cached((text) => ask(descriptor, text) === 'fits') };
}, definitionSyntax.generate);

function classesOf(syntax) {
  const slots = [...new Set(collectSlots(syntax, [], new Set()))];
  const fit = (...texts) => slots.flatMap((slot, index) => (texts.every(slot.takes) ? index : [])).join();
  const members = [
    ...[...new Set(slots.flatMap(({ keywords }) => keywords))].map((keyword) => [keyword, [keyword]]),
    ...Object.entries(kinds).map(([kind, [, ...samples]]) => [`<${kind}`, samples]),
  ];
  const classes = new Map();
  for (const [member, samples] of members) {
    const slotsOfAll = fit(...samples);
    // Only a sample that fits no further slot can speak for the rest.
    const sample = slotsOfAll && samples.find((each) => fit(each) === slotsOfAll);
    if (!sample) continue;
    if (!classes.has(slotsOfAll)) classes.set(slotsOfAll, { members: [], sample });
    const found = classes.get(slotsOfAll);
    found.members.push(member);
    // A bare zero is matched by rules of its own.
    if (found.sample === '0') found.sample = sample;
  }
  return [...classes.values(), { members: ['/'], sample: '/' }];
}

function shapesOf(descriptor, classes) {
  const shapes = [];
  const queue = [{ shape: '', text: '' }];
  for (let next = 0; next < queue.length && next * classes.length < BUDGET; next++) {
    for (const [index, { sample }] of classes.entries()) {
      const shape = queue[next].shape + String.fromCharCode(65 + index);
      const text = `${queue[next].text} ${sample}`.trim();
      const answer = ask(descriptor, text);
      if (answer === 'fits') shapes.push(ask(descriptor, Array(5).fill(text).join()) === 'fits' ? `${shape},` : shape);
      if (answer !== 'wrong' && shape.length < MAX_LENGTH) queue.push({ shape, text });
    }
  }
  return shapes;
}

/** The classes, then the shapes that fit. A shape has a letter for each class, and a comma if it can be a list item. */
export const tableOf = cached(
  (descriptor) => {
    const classes = classesOf(descriptor.syntax).slice(0, 58);
    return `${classes.map(({ members }) => members.join(' ')).join(';')}\n${shapesOf(descriptor, classes).join(' ')}`;
  },
  ({ syntax }) => definitionSyntax.generate(syntax),
);
