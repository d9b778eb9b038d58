// Starts the built server in a temporary project, and talks to it through the protocol's own library.
import { spawn } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { createProtocolConnection } from 'vscode-languageserver-protocol/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { MAIN, projectWith, scalesWith } from '../running.js';

export const COG = 'export class Cog {\n  spin(): void {}\n}\n';
export const STRICT = { 'tsdoc-kit.json': { extends: 'recommended' } };
export const WATCHING = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
const MODERN = {
  textDocument: {
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix', 'source'] } } },
    hover: { contentFormat: ['markdown', 'plaintext'] },
  },
};

export const linking = (target, code = 'export const a = 1;') => `/** {@link ${target}} */\n${code}\n`;

export async function editorWith(
  files = {},
  {
    capabilities = MODERN,
    folders = ['.'],
    node = [],
    args = [],
    processId = null,
    initializes = true,
    typescript = undefined,
  } = {},
) {
  const project = typescript
    ? scalesWith(files, { version: typescript })
    : projectWith({ 'package.json': {}, ...files });
  const server = spawn(process.execPath, [...node, MAIN, 'lsp', '--stdio', ...args], { cwd: project.folder });
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const ended = new Promise((resolve) => server.on('exit', resolve));
  onTestFinished(async () => {
    connection.dispose();
    server.kill();
    await ended;
  });
  const [documents, published, registered, log] = [new Map(), new Map(), [], []];
  connection.onNotification('textDocument/publishDiagnostics', (params) => published.set(params.uri, params));
  connection.onNotification('window/logMessage', ({ message }) => log.push(message));
  connection.onRequest(
    'client/registerCapability',
    ({ registrations }) => void registered.push(...registrations),
  );
  connection.listen();

  const uriOf = (name) => (/^\w+:/.test(name) ? name : pathToFileURL(project.pathOf(name)).href);
  const folderOf = (name) => ({ uri: uriOf(name), name });
  const tell = (method, params) => connection.sendNotification(method, params);
  const ask = (method, name, params) =>
    connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: uriOf(name) }, ...params });
  const diagnosticsOf = (name) => published.get(uriOf(name))?.diagnostics;
  const eventually = (read) => expect.poll(read, { interval: 5, timeout: 20_000 });

  /** Opens a document, or replaces its text. */
  function type(name, text, languageId = 'typescript') {
    const uri = uriOf(name);
    const version = (documents.get(uri)?.version ?? 0) + 1;
    documents.set(uri, TextDocument.create(uri, languageId, version, text));
    return version === 1
      ? tell('textDocument/didOpen', { textDocument: { uri, languageId, version, text } })
      : tell('textDocument/didChange', { textDocument: { uri, version }, contentChanges: [{ text }] });
  }

  /** Types a text, and gives the diagnostics of that very version. */
  async function check(name, text, languageId) {
    await type(name, text, languageId);
    await eventually(() => published.get(uriOf(name))?.version).toBe(documents.get(uriOf(name)).version);
    return diagnosticsOf(name);
  }

  const brief = (diagnostics) => diagnostics?.map(({ range, code }) => `${range.start.line + 1} ${code}`);
  const params = { processId, capabilities, workspaceFolders: folders.map(folderOf) };
  const result = initializes ? await connection.sendRequest('initialize', params) : undefined;
  await tell('initialized', {});
  return {
    ...project,
    offered: result?.capabilities,
    server,
    connection,
    ended,
    registered,
    log,
    uriOf,
    folderOf,
    tell,
    ask,
    type,
    check,
    eventually,
    /** The line and the rule of each diagnostic of a text. */
    problemsIn: async (...args) => brief(await check(...args)),
    /** Waits until a file has these, through whatever change. */
    shows: (name, expected) => eventually(() => brief(diagnosticsOf(name))).toEqual(expected),
    close(name) {
      documents.delete(uriOf(name));
      return tell('textDocument/didClose', { textDocument: { uri: uriOf(name) } });
    },
    write(name, text) {
      mkdirSync(path.dirname(project.pathOf(name)), { recursive: true });
      writeFileSync(project.pathOf(name), text);
    },
    /** Types a text, and asks about the place of its "‸". */
    askAt(method, text, name = 'a.ts') {
      type(name, text.replace('‸', ''));
      return ask(method, name, { position: documents.get(uriOf(name)).positionAt(text.indexOf('‸')) });
    },
    edited: (name, edits) => TextDocument.applyEdits(documents.get(uriOf(name)), edits),
  };
}
