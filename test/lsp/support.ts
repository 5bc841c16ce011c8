// An editor for tests: a real protocol client on the standard streams of the built command.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { createProtocolConnection } from 'vscode-languageserver/node';
import { eventually } from '../daemon/support.js';
import { cli } from '../support.js';

const CAPABLE = {
  workspace: { configuration: true, workspaceFolders: true, workspaceEdit: { documentChanges: true } },
  textDocument: { codeAction: { dataSupport: true, resolveSupport: { properties: ['edit'] } } },
};

export async function editor(project, { args = ['--stdio'], ...params } = {}) {
  const child = spawn(process.execPath, [cli, 'lsp', ...args], { cwd: project.home, env: project.env });
  const ended = once(child, 'close').then(([code]) => code);
  const connection = createProtocolConnection(child.stdout, child.stdin);
  onTestFinished(async () => {
    // It goes out after all that is still being sent.
    if (child.exitCode === null) await connection.sendNotification('exit');
    await ended;
    connection.dispose();
  });

  const uriOf = (file) => (file.includes(':') ? file : pathToFileURL(project.path(file)).href);
  const self = {
    child,
    connection,
    ended,
    stdout: '',
    stderr: '',
    published: [],
    messages: [],
    log: [],
    /** What it answers when the server asks for settings. */
    settings: null,
    configure: (settings) => connection.sendNotification('workspace/didChangeConfiguration', { settings }),
    open: (file, text = project.read(file), languageId = file.split('.').at(-1)) =>
      openBuffer(self, TextDocument.create(uriOf(file), languageId, 1, text)),
  };
  child.stdout.on('data', (chunk) => (self.stdout += chunk));
  child.stderr.on('data', (chunk) => (self.stderr += chunk));
  connection.onNotification('textDocument/publishDiagnostics', (each) => self.published.push(each));
  connection.onNotification('window/showMessage', ({ message }) => self.messages.push(message));
  connection.onNotification('window/logMessage', ({ message }) => self.log.push(message));
  connection.onRequest('workspace/configuration', () => [self.settings]);
  connection.listen();
  self.introduction = await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: pathToFileURL(project.root).href,
    capabilities: CAPABLE,
    ...params,
  });
  await connection.sendNotification('initialized', {});
  return self;
}

function openBuffer({ connection, published }, document) {
  const { uri, languageId } = document;
  const notify = (event, params) =>
    connection.sendNotification(`textDocument/${event}`, { textDocument: { uri }, ...params });
  notify('didOpen', { textDocument: { uri, languageId, version: 1, text: document.getText() } });

  const buffer = {
    uri,
    text: (range) => document.getText(range),
    history: () => published.filter((each) => each.uri === uri),
    /** Replaces the range, or without one the whole text. */
    type(text, range) {
      const contentChanges = [{ text, range }];
      TextDocument.update(document, contentChanges, document.version + 1);
      notify('didChange', { textDocument: { uri, version: document.version }, contentChanges });
    },
    save: () => notify('didSave'),
    close: () => notify('didClose'),
    /** Waits until the present version's diagnostics are these, each as `rule underlined text`, and gives them. */
    shows: (...expected) =>
      eventually(() => {
        const { version, diagnostics } = buffer.history().at(-1) ?? {};
        expect(version).toBe(document.version);
        expect(diagnostics.map(({ code, range }) => `${code} ${document.getText(range)}`)).toEqual(expected);
        return diagnostics;
      }),
    /** With the cursor at the start of that text. */
    actions(at = '', context = {}) {
      const start = document.positionAt(document.getText().indexOf(at));
      return connection.sendRequest('textDocument/codeAction', {
        textDocument: { uri },
        range: { start, end: start },
        context: { diagnostics: [], ...context },
      });
    },
    /** Gives the edits that it made. */
    async apply(action) {
      const { edit } = action.edit ? action : await connection.sendRequest('codeAction/resolve', action);
      const [change] = edit.documentChanges ?? [];
      if (change) expect(change.textDocument).toEqual({ uri, version: document.version });
      const edits = change?.edits ?? edit.changes[uri];
      buffer.type(TextDocument.applyEdits(document, edits));
      return edits;
    },
    fixAll: async () => buffer.apply((await buffer.actions('', { only: ['source.fixAll'] }))[0]),
  };
  return buffer;
}
