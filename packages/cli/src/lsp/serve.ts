// Ties the protocol's messages to the session.
import { Failure, type FileView, isCode, unlessUnreadable } from '@tsdoc-kit/workspace';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  type ClientCapabilities,
  type Connection,
  DidChangeWatchedFilesNotification,
  FileChangeType,
  MarkupKind,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import { version } from '../../package.json';
import { ACTION_KINDS, codeActionsFor } from './codeActions.js';
import { completionAt, TRIGGERS } from './completion.js';
import { actionFormOf, commandFor, EDIT_COMMAND, runCommand } from './editCommand.js';
import { connect } from './lifecycle.js';
import { definitionAt, hoverAt } from './navigation.js';
import { type OpenFile, pathOf } from './OpenFile.js';
import type { Positions } from './Positions.js';
import { Publisher } from './Publisher.js';
import { Session } from './Session.js';
import type { WorkingFolder } from './WorkingFolder.js';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  documentFormattingProvider: true,
  completionProvider: { triggerCharacters: TRIGGERS },
  definitionProvider: true,
  hoverProvider: true,
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** By the form in which the client takes code actions. Kinds may be named only to one that takes literals. */
const ACTION_CAPABILITIES = {
  literal: { codeActionProvider: { codeActionKinds: ACTION_KINDS } },
  command: { codeActionProvider: true, executeCommandProvider: { commands: [EDIT_COMMAND] } },
  none: {},
} satisfies Record<string, ServerCapabilities>;

/** Tells the session and the publisher of each change to a document, a folder or the disk. */
function followChanges(connection: Connection, session: Session, client: () => ClientCapabilities): void {
  const publisher = new Publisher(connection, session);
  const documents = new TextDocuments(TextDocument);

  function noticeChange({ uri, type }: { uri: string; type?: FileChangeType }): void {
    const filePath = pathOf(uri);
    // A log in the project may be written many times a second.
    if (filePath === undefined || (type === FileChangeType.Changed && !session.files.hasSeen(filePath)))
      return;
    session.files.noticeChange(filePath);
    publisher.refresh();
  }

  documents.onDidChangeContent(({ document }) => publisher.refresh(session.update(document)));
  documents.onDidSave(({ document }) => noticeChange(document));
  documents.onDidClose(({ document: { uri } }) => {
    session.close(uri);
    publisher.withdraw(uri);
    publisher.refresh();
  });
  documents.listen(connection);

  connection.onDidChangeWatchedFiles(({ changes }) => changes.forEach(noticeChange));
  connection.onInitialized(() => {
    const { workspaceFolders, didChangeWatchedFiles } = client().workspace ?? {};
    if (workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        session.changeFolders(added, removed);
        publisher.refresh();
      });
    }
    if (!didChangeWatchedFiles?.dynamicRegistration) return;
    // A folder that is moved or removed has no ending to go by.
    const watchers = [{ globPattern: '**/*' }];
    // If the editor refuses, changes count at the next edit.
    connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => {});
  });
}

/** The library turns an exception into an error for that one request. */
function answerRequests(connection: Connection, session: Session, client: () => ClientCapabilities): void {
  /** What stands in the way of an answer is among the file's diagnostics already. */
  function about<Answer>(
    { uri }: TextDocumentIdentifier,
    ask: (folder: WorkingFolder, file: OpenFile) => Answer,
  ): Answer | null {
    const file = session.openFiles.get(uri);
    if (!file || !isCode(file.path)) return null;
    try {
      return unlessUnreadable(() => ask(session.workingFolderOf(file), file)) ?? null;
    } catch (error) {
      if (error instanceof Failure) return null;
      throw error;
    }
  }

  function at<Answer>(
    { textDocument, position }: TextDocumentPositionParams,
    ask: (view: FileView, offset: number, positions: Positions) => Answer,
  ): Answer | null {
    return about(textDocument, ({ workspace }, { path, positions }) =>
      ask(workspace.viewAt(path), positions.offsetAt(position), positions),
    );
  }

  connection.onCodeAction((params) =>
    about(params.textDocument, (folder, file) => {
      const form = actionFormOf(client());
      const actions = form === 'none' ? [] : codeActionsFor(folder, file, params);
      return form === 'command' ? actions.map((action) => commandFor(action, file)) : actions;
    }),
  );
  connection.onExecuteCommand((params) => runCommand(params, session, connection));
  connection.onDocumentFormatting(({ textDocument }) =>
    about(textDocument, (folder, file) =>
      folder.formattingOf(file).map((edit) => file.positions.editOf(edit)),
    ),
  );
  connection.onCompletion((params) => at(params, completionAt));
  connection.onDefinition((params) => at(params, (view, offset) => definitionAt(view, offset, session)));
  connection.onHover((params) => {
    // The client lists first the format that it prefers.
    const kind = client().textDocument?.hover?.contentFormat?.find(MarkupKind.is) ?? MarkupKind.PlainText;
    return at(params, (view, offset, positions) => hoverAt(view, offset, positions, kind));
  });
}

/** Serves one editor on standard input and output. The process ends when that editor does. */
export function serve(configPath: string | undefined): void {
  const connection = connect();
  const session = new Session(configPath);
  let client: ClientCapabilities = {};
  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
    client = capabilities;
    session.changeFolders(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []), []);
    return {
      capabilities: { ...CAPABILITIES, ...ACTION_CAPABILITIES[actionFormOf(client)] },
      serverInfo: { name: 'tsdoc-kit', version },
    };
  });
  followChanges(connection, session, () => client);
  answerRequests(connection, session, () => client);
  connection.listen();
}
