// The language server of one installation of Hemline.
import * as vscode from 'vscode';
import {
  CodeActionRequest,
  DidChangeConfigurationNotification,
  LanguageClient,
  RevealOutputChannelOn,
  State,
} from 'vscode-languageclient/node';
import { findNode, type Installation } from './locate.js';

export const settingsOf = (scope: vscode.ConfigurationScope | undefined) =>
  vscode.workspace.getConfiguration('hemline', scope);

export interface Host {
  readonly log: vscode.LogOutputChannel;
  /** Whether the document is this server's. An installation in a package wins over that of the whole repository. */
  owns(document: vscode.TextDocument): boolean;
  onStatus(): void;
}

export class Server {
  /** What keeps it from linting, such as a broken configuration. */
  errors: readonly string[] = [];
  readonly uri: vscode.Uri;
  private readonly client: LanguageClient;
  private readonly started: Promise<void>;

  constructor({ folder, args }: Installation, host: Host) {
    this.uri = vscode.Uri.file(folder);
    const { command, env } = findNode(folder, settingsOf(this.uri).get('nodePath', ''));
    const setErrors = (errors: readonly string[]) => {
      this.errors = errors;
      for (const error of errors) host.log.error(error);
      host.onStatus();
    };
    host.log.info(`Starting Hemline in ${folder} with ${command}`);
    this.client = new LanguageClient(
      'hemline',
      'Hemline',
      { command, args: [...args, 'lsp'], options: { cwd: folder, env } },
      {
        documentSelector: [{ scheme: 'file' }, { scheme: 'untitled' }],
        workspaceFolder: { uri: this.uri, name: folder, index: 0 },
        initializationOptions: () => this.settings(),
        outputChannel: host.log,
        revealOutputChannelOn: RevealOutputChannelOn.Never,
        middleware: {
          didOpen: async (document, next) => (host.owns(document) ? next(document) : undefined),
          didChange: async (event, next) => (host.owns(event.document) ? next(event) : undefined),
        },
      },
    );
    this.client.registerFeature({
      fillClientCapabilities: (capabilities) => (capabilities.experimental = { hemlineStatus: true }),
      initialize() {},
      getState: () => ({ kind: 'static' }),
      clear() {},
    });
    this.client.onNotification('hemline/status', ({ errors }: { errors: string[] }) => setErrors(errors));
    this.client.onDidChangeState(({ newState }) => {
      if (newState === State.Running) setErrors([]);
      else if (newState !== State.Starting) setErrors([`Hemline is not running in ${folder}`]);
    });
    this.started = this.client.start().catch((error: Error) => setErrors([`Hemline did not start: ${error.message}`]));
  }

  /** The safe fixes of the whole document. */
  async fixes(document: vscode.TextDocument): Promise<vscode.TextEdit[]> {
    await this.started;
    const start = { line: 0, character: 0 };
    const [action] =
      (await this.client.sendRequest(CodeActionRequest.type, {
        textDocument: this.client.code2ProtocolConverter.asTextDocumentIdentifier(document),
        range: { start, end: start },
        context: { diagnostics: [], only: ['source.fixAll.hemline'] },
      })) ?? [];
    const edit =
      action && 'edit' in action ? await this.client.protocol2CodeConverter.asWorkspaceEdit(action.edit) : undefined;
    return edit?.get(document.uri) ?? [];
  }

  async lintWorkspace(): Promise<{ files: number; problems: number }> {
    await this.started;
    return this.client.sendRequest('hemline/lintWorkspace');
  }

  async refs(): Promise<{ refs: string[] }> {
    await this.started;
    return this.client.sendRequest('hemline/refs');
  }

  async sendSettings(): Promise<void> {
    await this.started;
    await this.client.sendNotification(DidChangeConfigurationNotification.type, { settings: this.settings() });
  }

  async stop(): Promise<void> {
    await this.started;
    if (this.client.isRunning()) await this.client.dispose();
  }

  private settings() {
    const settings = settingsOf(this.uri);
    return Object.fromEntries(['changesOnly', 'base', 'scope', 'configFile'].map((name) => [name, settings.get(name)]));
  }
}
