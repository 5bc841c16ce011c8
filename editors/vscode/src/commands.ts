// The commands that work with the servers.
import path from 'node:path';
import * as vscode from 'vscode';
import { settingsOf } from './server.js';
import type { Servers } from './servers.js';

const NOT_INSTALLED = 'Hemline is not installed in this project';

export async function fixAll(servers: Servers): Promise<void> {
  const document = vscode.window.activeTextEditor?.document;
  const server = document && servers.of(document);
  if (!server) throw new Error('Hemline does not lint this file');
  const { version } = document;
  const edit = new vscode.WorkspaceEdit();
  edit.set(document.uri, await server.fixes(document));
  if (document.version === version) await vscode.workspace.applyEdit(edit);
}

export async function lintWorkspace(servers: Servers): Promise<void> {
  const manifests = await vscode.workspace.findFiles('**/package.json', '**/node_modules/**');
  const folders = vscode.workspace.workspaceFolders?.map(({ uri }) => uri.fsPath) ?? [];
  for (const folder of [...folders, ...manifests.map(({ fsPath }) => path.dirname(fsPath))]) servers.at(folder);
  // A server lints all of its folder, so one that lies inside another's would show each problem again.
  const { running } = servers;
  const outermost = running.filter(
    ({ uri }) => !running.some((other) => uri.fsPath.startsWith(other.uri.fsPath + path.sep)),
  );
  if (!outermost.length) throw new Error(NOT_INSTALLED);
  const progress = { location: vscode.ProgressLocation.Window, title: 'Hemline: linting the workspace' };
  const totals = await vscode.window.withProgress(progress, () =>
    Promise.all(outermost.map((server) => server.lintWorkspace())),
  );
  const sum = (name: 'files' | 'problems') => totals.reduce((total, each) => total + each[name], 0);
  if (sum('problems')) await vscode.commands.executeCommand('workbench.actions.view.problems');
  else void vscode.window.showInformationMessage(`Hemline found no problems. Files checked: ${sum('files')}.`);
}

export async function toggleChangesOnly(): Promise<void> {
  await update('changesOnly', !settingsOf(vscode.window.activeTextEditor?.document).get('changesOnly'));
}

export async function chooseBase(servers: Servers): Promise<void> {
  const document = vscode.window.activeTextEditor?.document;
  const server = (document && servers.of(document)) ?? servers.running[0];
  if (!server) throw new Error(NOT_INSTALLED);
  const { refs } = await server.refs();
  const base = await vscode.window.showQuickPick(['HEAD', ...refs], {
    placeHolder: 'Show only the problems of what changed since…',
  });
  if (base === undefined) return;
  await update('base', base);
  await update('changesOnly', true);
}

const update = (name: string, value: unknown) =>
  settingsOf(undefined).update(name, value, vscode.ConfigurationTarget.Workspace);
