// Quick fixes, disable comments and fix all.
import {
  CodeActionKind,
  LSPErrorCodes,
  ResponseError,
  type ClientCapabilities,
  type CodeAction,
  type CodeActionParams,
  type Range,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { TextEdit } from '../core/edit.js';
import { disableForFile, disableForLine } from '../report/disable-comment.js';
import { bareMessage } from '../report/wording.js';
import type { DocumentLinter } from './check.js';
import { diagnosticOf, touches } from './diagnostics.js';
import type { LintedDocument } from './open-document.js';
import { smallEdits } from './small-edits.js';
import type { Snapshot } from './snapshot.js';
import { suggestionFor } from './suggestion.js';

const FIX_ALL = `${CodeActionKind.SourceFixAll}.hemline`;

export const ACTION_KINDS = [CodeActionKind.QuickFix, FIX_ALL];

/** A selection can hold thousands of problems, and no menu can. */
const MAX_PROBLEMS = 50;

export class CodeActions {
  /** Editors ask for actions at each move of the cursor. */
  private readonly allFixes = new WeakMap<DocumentLinter, Promise<TextEdit[]>>();

  constructor(
    private readonly client: ClientCapabilities,
    private readonly checked: (uri: string) => Promise<LintedDocument | undefined>,
  ) {}

  async list(params: CodeActionParams): Promise<CodeAction[]> {
    const { only } = params.context;
    const wants = (kind: string) => !only?.length || only.some((each) => !each || `${kind}.`.startsWith(`${each}.`));
    const checked = await this.checked(params.textDocument.uri);
    if (!checked) return [];
    return [
      ...(wants(CodeActionKind.QuickFix) ? await this.quickFixes(checked, params) : []),
      ...(wants(FIX_ALL) ? await this.fixAll(checked, !!only?.length) : []),
    ];
  }

  /** Adds the edit that `fixAll` put off, for the text as it is now. */
  async resolve(action: CodeAction): Promise<CodeAction> {
    const { uri } = (action.data ?? {}) as { uri?: string };
    if (action.edit || !uri) return action;
    const checked = await this.checked(uri);
    if (!checked) throw new ResponseError(LSPErrorCodes.ContentModified, 'The document is closed');
    const { check, edits } = await this.fixesOf(checked.check);
    return { ...action, edit: this.edit(check.snapshot, edits) };
  }

  private async quickFixes(
    { check, warnings }: LintedDocument,
    { range, context }: CodeActionParams,
  ): Promise<CodeAction[]> {
    const { snapshot } = check;
    // Neovim sends the cursor as the range, with the diagnostics of its whole line.
    const named = new Set(context.diagnostics.map((each) => placeOf(each.code, each.range)));
    const chosen = warnings.filter((warning) => {
      const own = snapshot.rangeOf(warning);
      return touches(own, range) || named.has(placeOf(warning.rule, own));
    });

    const prefix = chosen.length ? await check.commentPrefix() : undefined;
    const fixes: CodeAction[] = [];
    const disables = new Map<string, CodeAction>();
    const fileDisables = new Map<string, CodeAction>();
    for (const warning of chosen.slice(0, MAX_PROBLEMS)) {
      const diagnostic = diagnosticOf(snapshot, warning);
      const action = (title: string, edits: readonly TextEdit[]): CodeAction => ({
        title,
        kind: CodeActionKind.QuickFix,
        diagnostics: [diagnostic],
        edit: this.edit(snapshot, edits),
      });
      const { rule, line, edits, unsafeFix } = warning;
      if (edits) fixes.push({ ...action(`Fix: ${bareMessage(warning)}`, edits), isPreferred: true });
      else if (unsafeFix)
        fixes.push(action(`Unsafe fix: ${bareMessage(warning)}. ${unsafeFix.reason}`, unsafeFix.edits));
      const suggestion = suggestionFor(snapshot.text, warning);
      if (suggestion) fixes.push(action(`Change to "${suggestion.name}"`, [suggestion.edit]));

      const forFile = fileDisables.has(rule) ? [] : disableForFile(snapshot.text, warning, prefix);
      if (forFile.length) fileDisables.set(rule, action(`Disable ${rule} for this file`, forFile));

      const key = `${line} ${rule}`;
      disables.get(key)?.diagnostics?.push(diagnostic);
      const comment = disables.has(key) ? [] : disableForLine(snapshot.text, warning, prefix);
      const { start } = diagnostic.range;
      const isHere = start.line === range.start.line && start.line === range.end.line;
      const where = isHere ? 'this line' : `line ${start.line + 1}`;
      if (comment.length) disables.set(key, action(`Disable ${rule} for ${where}`, comment));
    }
    return [...fixes, ...disables.values(), ...fileDisables.values()];
  }

  /** When it is asked for by name, as on saving, it is tried even if no warning has a fix: a plugin's may not say so. */
  private async fixAll(checked: LintedDocument, isNamed: boolean): Promise<CodeAction[]> {
    const { warnings } = checked;
    if (!warnings.some(({ edits }) => isNamed || edits)) return [];
    const action = { title: 'Fix all Hemline problems', kind: FIX_ALL };
    const { dataSupport, resolveSupport } = this.client.textDocument?.codeAction ?? {};
    if (!isNamed && dataSupport && resolveSupport?.properties.includes('edit'))
      return [{ ...action, data: { uri: checked.check.snapshot.uri } }];
    const { check, edits } = await this.fixesOf(checked.check);
    return edits.length ? [{ ...action, edit: this.edit(check.snapshot, edits) }] : [];
  }

  /** A check can be superseded by news from the disk, which is worth waiting for, or by typing, which is not. */
  private async fixesOf(check: DocumentLinter): Promise<{ check: DocumentLinter; edits: TextEdit[] }> {
    const { uri, version, text } = check.snapshot;
    const pending = this.allFixes.get(check) ?? check.fixedText().then((fixed) => smallEdits(text, fixed));
    this.allFixes.set(check, pending);
    await pending.catch(() => {});
    if (!check.signal.aborted) return { check, edits: await pending };
    const next = (await this.checked(uri))?.check;
    if (next?.snapshot.version === version && next !== check) return this.fixesOf(next);
    throw new ResponseError(LSPErrorCodes.ContentModified, 'The document changed meanwhile');
  }

  /** With the version where the editor can take it, so that it refuses an edit that came too late. */
  private edit(snapshot: Snapshot, changes: readonly TextEdit[]): WorkspaceEdit {
    const { uri, version } = snapshot;
    const edits = snapshot.editsOf(changes);
    return this.client.workspace?.workspaceEdit?.documentChanges
      ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
      : { changes: { [uri]: edits } };
  }
}

const placeOf = (rule: string | number | undefined, { start }: Range) => `${rule} ${start.line}:${start.character}`;
