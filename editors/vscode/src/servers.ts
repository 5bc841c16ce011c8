// Gives each document the server of its project, which starts when it is first needed.
import path from 'node:path';
import * as vscode from 'vscode';
import { findHemline } from './locate.js';
import { Server, settingsOf } from './server.js';

const LANGUAGES = ['css', 'scss', 'less', 'postcss', 'html', 'vue', 'svelte', 'astro'];

/** Without their own extensions, VS Code takes these for plain text. */
const COMPONENT = /\.(?:vue|svelte|astro)$/;

export const isLinted = (document: vscode.TextDocument): boolean =>
  ['file', 'untitled'].includes(document.uri.scheme) &&
  (COMPONENT.test(document.uri.path) ||
    [...LANGUAGES, ...settingsOf(document).get<string[]>('languages', [])].includes(document.languageId));

export class Servers {
  private readonly byFolder = new Map<string, Server>();
  private owners = new WeakMap<vscode.TextDocument, Server>();

  constructor(
    private readonly log: vscode.LogOutputChannel,
    private readonly onStatus: () => void,
  ) {}

  get running(): Server[] {
    return [...this.byFolder.values()];
  }

  /** None if the document is no stylesheet, or its project has no Hemline. */
  of(document: vscode.TextDocument): Server | undefined {
    if (!isLinted(document)) return undefined;
    const start = document.isUntitled
      ? vscode.workspace.workspaceFolders?.[0]?.uri.fsPath
      : path.dirname(document.uri.fsPath);
    const server = this.owners.get(document) ?? (start ? this.at(start) : undefined);
    if (server) this.owners.set(document, server);
    return server;
  }

  at(folder: string): Server | undefined {
    const uri = vscode.Uri.file(folder);
    const top = vscode.workspace.getWorkspaceFolder(uri)?.uri.fsPath;
    // Trust in a workspace says nothing of the code that lies outside it.
    const found =
      top && vscode.workspace.isTrusted ? findHemline(folder, top, settingsOf(uri).get('path', '')) : undefined;
    if (!found) return undefined;
    const { log, onStatus } = this;
    const server: Server =
      this.byFolder.get(found.folder) ??
      new Server(found, { log, onStatus, owns: (document) => this.of(document) === server });
    this.byFolder.set(found.folder, server);
    return server;
  }

  async stop(): Promise<void> {
    const { running } = this;
    this.byFolder.clear();
    this.owners = new WeakMap();
    await Promise.all(running.map((server) => server.stop()));
  }
}
