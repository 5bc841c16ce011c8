// The extension's entry: which event of the editor leads to what.
import * as vscode from 'vscode';
import manifest from '../package.json';
import { offerToTurnOffValidator } from './built-in-validator.js';
import { chooseBase, fixAll, lintWorkspace, toggleChangesOnly } from './commands.js';
import { settingsOf } from './server.js';
import { Servers } from './servers.js';
import { showMenu, updateStatus } from './status.js';

const NEED_RESTART = ['hemline.path', 'hemline.nodePath', 'hemline.languages'];

let stop: (() => Promise<void>) | undefined;

export function activate({ subscriptions, workspaceState }: vscode.ExtensionContext): void {
  const { window, workspace } = vscode;
  const log = window.createOutputChannel('Hemline', { log: true });
  const item = window.createStatusBarItem(vscode.StatusBarAlignment.Right);
  item.command = 'hemline.showMenu';
  const refresh = () => updateStatus(item, servers);
  const servers: Servers = new Servers(log, () => setImmediate(refresh));
  stop = () => servers.stop();

  function attend(document: vscode.TextDocument): void {
    if (servers.of(document)) void offerToTurnOffValidator(document, workspaceState);
  }

  async function restart(): Promise<void> {
    await servers.stop();
    workspace.textDocuments.forEach(attend);
    refresh();
  }

  const commands = {
    fixAll: () => fixAll(servers),
    lintWorkspace: () => lintWorkspace(servers),
    chooseBase: () => chooseBase(servers),
    showLog: () => log.show(),
    showMenu: () => showMenu(manifest.contributes.commands),
    toggleChangesOnly,
    restart,
  };

  subscriptions.push(
    log,
    item,
    ...Object.entries(commands).map(([name, run]) => vscode.commands.registerCommand(`hemline.${name}`, run)),
    workspace.onDidOpenTextDocument(attend),
    window.onDidChangeActiveTextEditor(refresh),
    workspace.onDidChangeWorkspaceFolders(restart),
    workspace.onDidChangeConfiguration((event) => {
      if (NEED_RESTART.some((name) => event.affectsConfiguration(name))) return restart();
      if (event.affectsConfiguration('hemline')) for (const server of servers.running) void server.sendSettings();
      refresh();
    }),
    workspace.onWillSaveTextDocument((event) => {
      // A save after a delay comes in the middle of typing.
      if (event.reason === vscode.TextDocumentSaveReason.AfterDelay || !settingsOf(event.document).get('fixOnSave'))
        return;
      const server = servers.of(event.document);
      if (server) event.waitUntil(server.fixes(event.document).catch(() => []));
    }),
  );
  void restart();
}

export const deactivate = () => stop?.();
