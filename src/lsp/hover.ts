// What a rule is for, shown over its problem.
import type { Hover, Position } from 'vscode-languageserver';
import { touches } from './diagnostics.js';
import type { LintedDocument } from './open-document.js';

export async function explainAt({ check, warnings }: LintedDocument, at: Position): Promise<Hover | null> {
  const here = warnings.filter((warning) => touches(check.snapshot.rangeOf(warning), { start: at, end: at }));
  if (!here.length) return null;
  const { builtInRules } = await import('../rules/index.js');
  const explanations = [...new Set(here.map(({ rule }) => rule))].flatMap((name) => {
    const rule = builtInRules.get(name);
    return rule ? `**${name}**: ${asMarkdown(`${rule.summary} ${rule.why ?? ''}`.trim())}` : [];
  });
  return explanations.length ? { contents: { kind: 'markdown', value: explanations.join('\n\n') } } : null;
}

/** Only the backticks in a rule's texts are markup. */
const asMarkdown = (text: string): string =>
  text.replace(/`[^`]*`|[<*_]/g, (match) => (match.length > 1 ? match : `\\${match}`));
