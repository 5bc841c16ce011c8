/** A piece of code in quotes, for a message. A string has its own, and code that holds one gets the other kind. */
export function quote(text: string): string {
  if (/^(?:"[^"]*"|'[^']*')$/.test(text)) return text;
  return text.includes('"') ? `'${text}'` : `"${text}"`;
}
