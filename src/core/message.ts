/** A message as a user or a plugin gives it: a function of the rule's arguments, or a text with placeholders for them. */
export type Message = string | ((...args: unknown[]) => string);

/** Fills `%s` and `%d` in order; those left over stay as they are. */
export function formatMessage(message: Message, args: readonly unknown[] = []): string {
  if (typeof message === 'function') return String(message(...args));
  let next = 0;
  return String(message).replace(/%[sd]/g, (placeholder) => (next < args.length ? String(args[next++]) : placeholder));
}
