// The language server: which message of the protocol leads to what.
import fs from 'node:fs';
import path from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  TextDocuments,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type Connection,
  type InitializeParams,
  type InitializeResult,
} from 'vscode-languageserver/node';
import { messageOf } from '../core/errors.js';
import { VERSION } from '../core/generated/build.js';
import type { OpenOptions } from '../daemon/open.js';
import { locateProject } from '../git/locate.js';
import { DocumentLinter } from './check.js';
import { ACTION_KINDS, CodeActions } from './code-actions.js';
import { connect } from './connection.js';
import { Display } from './display.js';
import { explainAt } from './hover.js';
import { OpenDocument } from './open-document.js';
import { lintFolder } from './project-check.js';
import { readSettings, SECTION, sectionIn, type Settings } from './settings.js';
import { Snapshot } from './snapshot.js';
import { pathOf, targetOf } from './target.js';
import { Workspaces } from './workspaces.js';

type Options = Pick<OpenOptions, 'daemon'>;

const INTRODUCTION: InitializeResult = {
  serverInfo: { name: 'hemline', version: VERSION },
  capabilities: {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    codeActionProvider: { codeActionKinds: ACTION_KINDS, resolveProvider: true },
    hoverProvider: true,
    experimental: { hemline: { lintWorkspace: true, refs: true } },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  },
};

/** Never settles: the connection ends the process, with the exit code that the protocol asks for. */
export function serve(input: Readable, output: Writable, options: Options): Promise<never> {
  const connection = connect(input, output);
  connection.onInitialize((params) => {
    new Server(connection, params, options).listen();
    return INTRODUCTION;
  });
  connection.listen();
  return new Promise(() => {});
}

const foldersOf = (uris: readonly { uri: string }[]): string[] =>
  uris.flatMap(({ uri }) => pathOf(uri) ?? []).map((folder) => path.resolve(folder));

class Server {
  private readonly open = new Map<string, OpenDocument>();
  /** The URIs of the files that are shown though they are not open, by path. */
  private readonly unopened = new Map<string, string>();
  private readonly client: ClientCapabilities;
  private readonly display: Display;
  private readonly workspaces: Workspaces;
  private readonly initialSettings: object | undefined;
  private settings: Settings = {};
  private folders: string[];

  constructor(
    private readonly connection: Connection,
    params: InitializeParams,
    options: Options,
  ) {
    this.client = params.capabilities;
    this.display = new Display(
      connection,
      (this.client.experimental as { hemlineStatus?: unknown } | undefined)?.hemlineStatus === true,
    );
    this.workspaces = new Workspaces({
      ...options,
      onFallback: (reason) => this.display.log(`${reason}. Linting without the daemon.`),
    });
    this.folders = foldersOf(params.workspaceFolders ?? [{ uri: params.rootUri ?? '' }]);
    this.initialSettings = sectionIn(params.initializationOptions);
    this.configure({});
  }

  listen(): void {
    const { connection, open } = this;
    const texts = new TextDocuments(TextDocument);
    texts.onDidOpen(({ document }) => this.openDocument(document));
    texts.onDidChangeContent(({ document }) => open.get(document.uri)?.refresh());
    texts.onDidClose(({ document }) => this.closeDocument(document.uri));
    // Nothing watches a loose file's configuration, and a watcher can miss an event.
    texts.onDidSave(({ document }) => open.get(document.uri)?.refresh());
    texts.listen(connection);

    const actions = new CodeActions(this.client, async (uri) => open.get(uri)?.checked());
    connection.onCodeAction((params) => actions.list(params));
    connection.onCodeActionResolve((action) => actions.resolve(action));
    connection.onHover(async ({ textDocument, position }) => {
      const checked = await open.get(textDocument.uri)?.checked();
      return checked ? explainAt(checked, position) : null;
    });
    connection.onRequest('hemline/lintWorkspace', () => this.lintWorkspace());
    connection.onRequest('hemline/refs', () => this.refs());
    connection.onDidChangeConfiguration(({ settings }) => void this.reconfigure(settings));
    connection.onInitialized(() => this.followFolders());
    connection.onShutdown(() => {
      for (const document of open.values()) document.close();
      return this.workspaces.close();
    });
  }

  private openDocument(text: TextDocument): void {
    const createCheck = (signal: AbortSignal) => {
      const target = targetOf(text.uri, text.languageId, this.folders);
      return target && new DocumentLinter(new Snapshot(text), target, this.settings, this.workspaces, signal);
    };
    const document = new OpenDocument(
      createCheck,
      ({ snapshot }, findings) => this.display.show(snapshot, findings),
      (error) => this.display.setErrors(text.uri, [`Cannot check ${text.uri}: ${messageOf(error)}`]),
    );
    this.open.get(text.uri)?.close();
    this.forgetUnopened(pathOf(text.uri));
    this.open.set(text.uri, document);
  }

  private closeDocument(uri: string): void {
    this.open.get(uri)?.close();
    this.open.delete(uri);
    this.display.clear(uri);
  }

  /** Shows the problems of the files that are not open too, as they are now. */
  private async lintWorkspace(): Promise<{ files: number; problems: number }> {
    const linted = await Promise.all(this.folders.map((folder) => lintFolder(folder, this.settings, this.workspaces)));
    const all = linted.flat();
    const open = new Set([...this.open.keys()].map(pathOf));
    for (const file of [...this.unopened.keys()]) this.forgetUnopened(file);
    for (const { file, snapshot, findings } of all) {
      if (open.has(file) || !(findings.warnings.length || findings.errors.length)) continue;
      this.unopened.set(file, snapshot.uri);
      this.display.show(snapshot, findings, false);
    }
    return { files: all.length, problems: all.reduce((sum, { findings }) => sum + findings.warnings.length, 0) };
  }

  private forgetUnopened(file = ''): void {
    const uri = this.unopened.get(file);
    if (uri) this.display.clear(uri);
    this.unopened.delete(file);
  }

  private refs(): Promise<{ refs: string[] }> {
    const { root } = locateProject(fs.realpathSync(this.folders[0] ?? '.'));
    return this.workspaces.use({ root, isLoose: false }, (workspace) => workspace.refs());
  }

  /** Some editors send the new settings, and others only say that there are some to ask for. */
  private async reconfigure(sent: unknown): Promise<void> {
    let section = sectionIn(sent);
    if (!section && this.client.workspace?.configuration) {
      const asked: unknown = await this.connection.workspace.getConfiguration(SECTION).catch(() => undefined);
      section = sectionIn({ [SECTION]: asked });
    }
    if (section) this.configure(section);
  }

  private configure(section: object): void {
    const { settings, errors } = readSettings({ ...this.initialSettings, ...section });
    this.settings = settings;
    this.display.setErrors('settings', errors);
    this.refreshAll();
  }

  private followFolders(): void {
    if (!this.client.workspace?.workspaceFolders) return;
    this.connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      const gone = foldersOf(removed);
      this.folders = [...this.folders.filter((folder) => !gone.includes(folder)), ...foldersOf(added)];
      this.refreshAll();
    });
  }

  private refreshAll(): void {
    for (const document of this.open.values()) document.refresh();
  }
}
