// Lints a whole folder of the editor, for the files that are not open.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { locateProject } from '../git/locate.js';
import { findingsOf, type Findings } from './check.js';
import type { Settings } from './settings.js';
import { Snapshot } from './snapshot.js';
import type { Workspaces } from './workspaces.js';

export interface FileFindings {
  readonly file: string;
  readonly snapshot: Snapshot;
  readonly findings: Findings;
}

/** Rejects with a `HemlineError`. */
export async function lintFolder(folder: string, settings: Settings, workspaces: Workspaces): Promise<FileFindings[]> {
  const { changesOnly, base, scope, configFile } = settings;
  const cwd = fs.realpathSync(folder);
  const { root, git } = locateProject(cwd);
  const request = { cwd, configFile, details: true, fix: false, unsafeFixes: false };
  const { results, notes } = await workspaces.use({ root, isLoose: false }, (workspace) =>
    changesOnly && git ? workspace.diff({ ...request, base, scope, files: ['.'] }) : workspace.lint(request),
  );
  return results.map((result) => {
    const file = path.join(folder, path.relative(cwd, result.source));
    const document = TextDocument.create(pathToFileURL(file).href, '', 0, result.text ?? '');
    return { file, snapshot: new Snapshot(document), findings: findingsOf({ results: [result], notes }) };
  });
}
