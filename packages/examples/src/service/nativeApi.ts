// TypeScript 7, which is a native program that its API starts and talks to. 7.0 and 7.1 differ in how a
// snapshot of the files is made.
import { existsSync } from 'node:fs';
import type ts from 'typescript';
import { type Backend, type OpenProgram, stampOf } from './Backend.js';
import type { CompilerError } from './protocol.js';

interface Diagnostic {
  code: number;
  text: string;
  pos: number;
  end: number;
  messageChain?: Diagnostic[];
}

interface NativeProject {
  checker: ts.TypeChecker;
  program: Record<
    `get${'Syntactic' | 'Semantic' | 'Program' | 'ConfigFileParsing'}Diagnostics`,
    (file?: string) => Diagnostic[]
  > & {
    getSourceFile(file: string): ts.Node | undefined;
  };
}

interface Snapshot {
  getProjects(): (NativeProject & { configFileName: string })[];
  /** From 7.1 on. */
  update(changes: object): Snapshot;
  dispose(): void;
}

interface Api {
  parseConfigFile(file: string): { fileNames: string[] };
  /** From 7.1 on. */
  createSnapshot?(): Snapshot;
  /** Only in 7.0. */
  updateSnapshot(changes: object): Snapshot;
}

/** The module `typescript/sync`, which 7.0 calls `typescript/unstable/sync`. */
export type NativeModule = Backend['flags'] & { API: new (options: object) => Api };

function causesIn({ messageChain = [] }: Diagnostic): CompilerError['causes'] {
  return messageChain.flatMap((next) => [{ code: next.code, message: next.text }, ...causesIn(next)]);
}

function errorOf(diagnostic: Diagnostic): CompilerError {
  const { code, text, pos, end } = diagnostic;
  return { code, message: text, causes: causesIn(diagnostic), pos, end };
}

function programOf({ program, checker }: NativeProject): OpenProgram {
  return {
    configErrors: () =>
      [...program.getConfigFileParsingDiagnostics(), ...program.getProgramDiagnostics()].map(errorOf),
    syntaxErrorsIn: (filePath) => program.getSyntacticDiagnostics(filePath).map(errorOf),
    typeErrorsIn: (filePath) => program.getSemanticDiagnostics(filePath).map(errorOf),
    treeOf: (filePath) => program.getSourceFile(filePath),
    checker: () => checker,
  };
}

/** One native process serves all programs. `useDisk` is what a callback gives to leave a file to the disk. */
export function nativeBackend(module: NativeModule, useDisk: unknown): Backend {
  let texts = new Map<string, string>();
  let snapshot: Snapshot | undefined;
  let openConfig: string | undefined;
  /** What the compiler has got for each file that it has read, by which a change is noticed. */
  const versions = new Map<string, string>();
  const versionOf = (name: string): string => texts.get(name) ?? stampOf(name);

  /** The paths at which it has looked for something, and found nothing. */
  const missing = new Set<string>();
  const exists = (name: string): boolean => texts.has(name) || existsSync(name);

  function look(name: string): unknown {
    if (exists(name)) return useDisk;
    missing.add(name);
    return false;
  }

  const others = ['getAccessibleEntries', 'realpath', 'stat', 'writeFile', 'removeFile'];
  const fs = {
    ...(useDisk !== undefined && Object.fromEntries(others.map((name) => [name, useDisk]))),
    directoryExists: look,
    fileExists: (name: string) => texts.has(name) || look(name),
    readFile(name: string) {
      versions.set(name, versionOf(name));
      return texts.get(name) ?? useDisk;
    },
  };
  const api = new module.API({ fs });

  function nextSnapshot(configPath: string): Snapshot {
    const differing = [...versions].flatMap(([name, version]) => (version === versionOf(name) ? [] : name));
    const created = [...missing].filter(exists);
    const changes = {
      created,
      changed: differing.filter(exists),
      deleted: differing.filter((name) => !exists(name)),
    };
    for (const name of differing) versions.delete(name);
    for (const name of created) missing.delete(name);
    const projects =
      configPath === openConfig
        ? {}
        : { openProjects: [configPath], closeProjects: openConfig ? [openConfig] : [] };
    openConfig = configPath;
    if (!api.createSnapshot) return api.updateSnapshot({ ...projects, fileChanges: changes });
    return (snapshot ??= api.createSnapshot()).update({
      ...projects,
      fileNotifications: changes,
      ensurePrograms: true,
    });
  }

  return {
    flags: module,
    filesOf(configPath, config) {
      const listingPath = configPath.replace(/\.json$/, '.files.json');
      texts.set(listingPath, JSON.stringify(config));
      return api.parseConfigFile(listingPath).fileNames;
    },
    open(configPath, config, newTexts) {
      texts = new Map(newTexts).set(configPath, JSON.stringify(config));
      const next = nextSnapshot(configPath);
      snapshot?.dispose();
      snapshot = next;
      return programOf(next.getProjects().find(({ configFileName }) => configFileName === configPath)!);
    },
  };
}
