// The messages of built-in rules, in the form in which plugins take them apart.
import type { Rule } from '../core/rule.js';

/** The rules whose messages Stylelint gives as strings. Those of all others are functions. */
const HAS_STRING_MESSAGES = new RegExp(
  `^(?:${[
    '.*-empty-line-before',
    '.*-(?:parentheses|brackets)-(?:space|newline)-inside',
    'block-(?:closing-brace-newline-before|no-empty|no-redundant-nested-style-rules)',
    'comment-(?:no-empty|whitespace-inside)',
    '(?:keyframe-)?declaration-no-important',
    'declaration-block-trailing-semicolon',
    'font-family-no-missing-generic-family-keyword',
    'function-(?:linear-gradient-no-nonstandard-direction|url-no-scheme-relative|whitespace-after)',
    'length-zero-no-unit',
    'media-feature-name-no-vendor-prefix',
    'nesting-selector-no-missing-scoping-root',
    'no-(?:empty-first-line|empty-source|eol-whitespace|extra-semicolons|irregular-whitespace)',
    'no-invalid-(?:double-slash-comments|position-at-import-rule|position-declaration)',
    'no-missing-end-of-source-newline',
    'number-(?:leading-zero|no-trailing-zeros)',
    'string-no-newline',
    'unicode-bom',
  ].join('|')})$`,
);

const quoted = (args: readonly unknown[]): string[] =>
  args.filter((each) => typeof each === 'string').map((each) => `"${each}"`);

function summaryWith({ name, summary }: Rule, args: readonly unknown[]): string {
  const subjects = quoted(args).join(', ');
  return `${subjects && `${subjects}: `}${summary} (${name})`;
}

/** A rule's `messages`. Our rules word theirs as they go, so any name gives the rule's summary. */
export function messagesOf(rule: Rule): object {
  const describe = (...args: unknown[]) => summaryWith(rule, args);
  const message = HAS_STRING_MESSAGES.test(rule.name) ? describe() : describe;
  const isName = (key: string | symbol) => typeof key === 'string' && key !== 'then' && !(key in Object.prototype);
  return new Proxy(
    { expected: message, rejected: message },
    { get: (known, key): unknown => (isName(key) ? message : Reflect.get(known, key)) },
  );
}

/**
 * The text of a warning that a plugin gets. Plugins search it for a name, or take what stands in quotes, so it quotes
 * only the message's arguments, in their order, and leaves out hints, which name other things.
 */
export function warningText(rule: Rule, message: string, args: readonly unknown[] = []): string {
  const subjects = quoted(args);
  const wording = subjects.reduce((rest, subject) => rest.replace(subject, '\0'.repeat(subject.length)), message);
  const hint = wording.indexOf('; ');
  const end = hint < 0 ? message.length : hint;
  const text = message.slice(0, end);
  const positions = subjects.map((subject) => text.indexOf(subject));
  const isInOrder = positions.every((at, i) => at >= (positions[i - 1] ?? 0));
  return isInOrder && !wording.slice(0, end).includes('"') ? `${text} (${rule.name})` : summaryWith(rule, args);
}
