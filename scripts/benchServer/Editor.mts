import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  createProtocolConnection,
  type ProtocolConnection,
  type PublishDiagnosticsParams,
} from 'vscode-languageserver-protocol/node';
import { packagePath } from '../build/paths.mjs';

/** A client of the built server, with one file open. */
export class Editor {
  /** Those of the last diagnostics. */
  ruleIds: unknown[] = [];
  private readonly server: ChildProcess;
  private readonly connection: ProtocolConnection;
  private readonly uri: string;
  private version = 0;
  private onChecked: (() => void) | undefined;

  constructor(folder: string, name: string) {
    const execArgv = ['--expose-gc', '--require', path.join(import.meta.dirname, 'reportHeap.cjs')];
    this.uri = pathToFileURL(path.join(folder, name)).href;
    this.server = fork(packagePath('cli', 'dist/main.js'), ['lsp'], { cwd: folder, execArgv, silent: true });
    this.connection = createProtocolConnection(this.server.stdout!, this.server.stdin!);
    this.connection.onNotification(
      'textDocument/publishDiagnostics',
      ({ version, diagnostics }: PublishDiagnosticsParams) => {
        this.ruleIds = diagnostics.map(({ code }) => code);
        if (version === this.version) this.onChecked?.();
      },
    );
    this.connection.listen();
    void this.connection.sendRequest('initialize', { capabilities: {}, rootUri: pathToFileURL(folder).href });
    void this.connection.sendNotification('initialized', {});
  }

  /** Replaces the text, and gives the milliseconds until its diagnostics have come. */
  async type(text: string): Promise<number> {
    const start = performance.now();
    const textDocument = { uri: this.uri, version: ++this.version };
    const checked = new Promise<void>((resolve) => (this.onChecked = resolve));
    await (this.version === 1
      ? this.connection.sendNotification('textDocument/didOpen', {
          textDocument: { ...textDocument, languageId: 'typescript', text },
        })
      : this.connection.sendNotification('textDocument/didChange', {
          textDocument,
          contentChanges: [{ text }],
        }));
    await checked;
    return performance.now() - start;
  }

  /** What the server holds. */
  async memory(): Promise<NodeJS.MemoryUsage> {
    this.server.send('report');
    return (await once(this.server, 'message'))[0];
  }

  close(): void {
    this.connection.dispose();
    this.server.kill();
  }
}
