// The compiler that runs the user's `tsc` on a mirror of the project.
import path from 'node:path';
import { groupBy, isTypeScriptFile, Lines } from '@tsdoc-kit/rules';
import { Failure, type FileSystem, isSource, isWithin } from '@tsdoc-kit/workspace';
import { stringsIn } from '../syntax/nodes.js';
import { MISSING_GLOBALS } from './codes.js';
import type { Compiled, Compiler, CompilerError } from './Compiler.js';
import { derivedConfig } from './derivedConfig.js';
import { Mirror } from './Mirror.js';
import { assertCheckable, type Project } from './Project.js';
import type { Snippet } from './Snippet.js';
import { findTsc, type PrintedError, runTsc, type TscCommand } from './tscCommand.js';

/** After any error of syntax the compiler checks no types. That it reports this one shows that it has. */
const KNOWN_MISTAKE = "export const checked: number = '';\n";
const MOST_SHOWN_ERRORS = 10;

/** One project on its way through `tsc`. */
interface Compilation {
  files: FileSystem;
  project: Project;
  tsc: TscCommand;
  mirror: Mirror;
  signal: AbortSignal | undefined;
}

function ownPathsOf(snippets: Snippet[]): Record<string, string[]> {
  const paths = new Map<string, string[]>();
  for (const { example } of snippets) {
    const { modules, path: importer } = example.document;
    for (const specifier of example.source ? stringsIn(example.source) : []) {
      const source = paths.has(specifier) ? undefined : modules.resolver.resolveOwn(specifier, importer);
      if (source) paths.set(specifier, [source]);
    }
  }
  return Object.fromEntries(paths);
}

function isAboutConfig({ filePath }: PrintedError): boolean {
  return filePath === undefined || !isSource(filePath);
}

function failureOf(
  diagnostics: PrintedError[],
  { files, project: { tsconfig, folder }, mirror }: Compilation,
): Failure {
  const lines = diagnostics.slice(0, MOST_SHOWN_ERRORS).map(({ filePath, line, column, code, text }) => {
    const place =
      filePath && !isWithin(filePath, mirror.folder) ? `${files.nameOf(filePath)}:${line}:${column}: ` : '';
    return `${place}TS${code}: ${text}`;
  });
  const heading = `The compiler stopped before it checked the examples under ${files.nameOf(tsconfig?.filePath ?? folder)}.`;
  return new Failure([heading, ...lines].join('\n'));
}

function errorsIn({ text }: Snippet, printed: PrintedError[]): CompilerError[] {
  const { starts } = new Lines(text);
  return printed.map(({ line, column, code, text: message }) => ({
    code,
    message,
    offset: starts[line - 1] + column - 1,
  }));
}

async function compile(snippets: Snippet[], compilation: Compilation): Promise<Compiled[]> {
  const { project, tsc, mirror, signal } = compilation;
  const knownMistake = mirror.write(path.join(project.folder, 'tsdoc-kit.known-mistake.ts'), KNOWN_MISTAKE);
  const snippetPaths = snippets.map(({ example, text }, index) =>
    mirror.write(
      path.join(path.dirname(example.document.path), `tsdoc-kit.example-${index}${example.ending}`),
      text,
    ),
  );
  const documented = new Set(snippets.map(({ example }) => example.document.path).filter(isTypeScriptFile));
  const files = [knownMistake, ...snippetPaths, ...documented];
  const added = { files, paths: ownPathsOf(snippets), rootDirs: mirror.rootDirs };

  // One run is the rule. A file that does not parse must not hide the others, so it is left out of a further one.
  const syntaxErrors = new Map<string | undefined, PrintedError[]>();
  for (;;) {
    const config = derivedConfig(project, tsc, {
      ...added,
      exclude: [...syntaxErrors.keys()] as string[],
    });
    const configPath = mirror.write(path.join(project.folder, 'tsconfig.json'), JSON.stringify(config));
    const printed = await runTsc(tsc, compilation.files, configPath, signal);
    const diagnostics = printed.map((diagnostic) => ({
      ...diagnostic,
      text: mirror.withRealPaths(diagnostic.text),
    }));
    const byFile = groupBy(diagnostics, ({ filePath }) => filePath);
    const stops = (error: PrintedError): boolean =>
      isAboutConfig(error) && !(MISSING_GLOBALS.has(error.code) && byFile.has(knownMistake));
    if (diagnostics.some(stops)) throw failureOf(diagnostics.filter(stops), compilation);

    if (byFile.has(knownMistake)) {
      return snippetPaths.map((filePath, index) => ({
        snippet: snippets[index],
        parses: !syntaxErrors.has(filePath),
        errors: errorsIn(snippets[index], syntaxErrors.get(filePath) ?? byFile.get(filePath) ?? []),
      }));
    }
    // A file that is imported cannot be left out.
    if ([...byFile.keys()].some((filePath) => syntaxErrors.has(filePath)))
      throw failureOf(diagnostics, compilation);
    for (const [filePath, errors] of byFile) syntaxErrors.set(filePath, errors);
  }
}

/** The compiler for the projects on a file system. */
export function mirrorCompiler(files: FileSystem): Compiler {
  return async (project, snippets, signal) => {
    assertCheckable(files, project);
    const tsc = findTsc(files, project.folder);
    const mirror = new Mirror(files, project.folder);
    // The host may end its process as soon as it has cancelled, so the mirror has to go at once.
    const cancelled = AbortSignal.any(signal ? [signal] : []);
    cancelled.onabort = () => mirror.close();
    try {
      return await compile(snippets, { files, project, tsc, mirror, signal });
    } finally {
      cancelled.onabort = null;
      mirror.close();
    }
  };
}
