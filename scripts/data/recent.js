// What Hemline knows, and a project's Stylelint may not.
import webref from '@webref/css/css.json' with { type: 'json' };
import knownIn2021 from 'known-css-properties-2021';
import { additions, mediaAdditions } from '../grammar/additions.js';
import { lexer, publishedLexer } from '../grammar/lexer.js';

/** The properties that Stylelint 14.0 did not know, separated by spaces. */
export const recentProperties = [
  ...new Set([...Object.keys(lexer.properties), ...webref.properties.map(({ name }) => name)]),
]
  .filter((name) => name[0] !== '-' && !knownIn2021.all.includes(name))
  .join(' ');

const isAdded = ([name, { syntax }]) =>
  syntax && (name in additions.properties || Object.keys(additions.types).some((type) => reaches(syntax, type)));

function reaches(node, type, seen = new Set()) {
  if (node.type === 'Type' && node.name === type) return true;
  const target =
    node.type === 'Type' ? lexer.getType(node.name) : node.type === 'Property' && lexer.getProperty(node.name);
  if (target) return !seen.has(target) && !!target.syntax && reaches(target.syntax, type, seen.add(target));
  return (node.terms ?? (node.term ? [node.term] : [])).some((term) => reaches(term, type, seen));
}

const words = [...new Set(JSON.stringify(additions).match(/-?[a-z][a-z-]*/g))];

const takes = (which, property, word) => !which.matchProperty(property, word).error;

/** The keywords that only our additions give a property. None means that any of its values may be theirs. */
export const addedKeywords = Object.fromEntries(
  Object.entries(lexer.properties)
    .filter(isAdded)
    .map(([name]) => [
      name,
      words.filter(
        (word) =>
          !additions.cssWideKeywords.includes(word) && takes(lexer, name, word) && !takes(publishedLexer, name, word),
      ),
    ]),
);

export const addedWideKeywords = additions.cssWideKeywords;

export const addedMediaKeywords = mediaAdditions;
