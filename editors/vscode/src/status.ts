// The item in the status bar, and the menu that it opens.
import * as vscode from 'vscode';
import { settingsOf } from './server.js';
import { isLinted, type Servers } from './servers.js';

export function updateStatus(item: vscode.StatusBarItem, servers: Servers): void {
  const document = vscode.window.activeTextEditor?.document;
  const linted = document && isLinted(document) ? document : undefined;
  const server = linted && servers.of(linted);
  // A broken configuration stays in sight while it is being edited.
  const errors = (server ? [server] : servers.running).flatMap((each) => each.errors);
  if (!linted && !errors.length) return item.hide();
  const settings = settingsOf(linted);
  const narrowed = settings.get('changesOnly') ? `: changes since ${settings.get('base', '') || 'HEAD'}` : '';
  const [icon, suffix, tooltip] = errors.length
    ? ['error', ': not linting', errors.join('\n')]
    : server
      ? ['check', narrowed, `Linting with the Hemline of ${server.uri.fsPath}`]
      : ['circle-slash', ': not installed', 'Install hemline in the project, then run "Hemline: Restart"'];
  item.text = `$(${icon}) Hemline${suffix}`;
  item.tooltip = tooltip;
  item.backgroundColor = errors.length ? new vscode.ThemeColor('statusBarItem.errorBackground') : undefined;
  item.show();
}

export async function showMenu(commands: readonly { command: string; title: string }[]): Promise<void> {
  const chosen = await vscode.window.showQuickPick(commands.map(({ command, title }) => ({ command, label: title })));
  if (chosen) await vscode.commands.executeCommand(chosen.command);
}
