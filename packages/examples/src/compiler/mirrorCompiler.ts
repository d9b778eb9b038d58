// Gets the compiler's word on the snippets of one configuration.
import path from 'node:path';
import { groupBy, isTypeScriptFile } from '@tsdoc-kit/rules';
import { Failure, type FileSystem, isSource, isWithin, relativePath } from '@tsdoc-kit/workspace';
import { MISSING_GLOBALS } from './codes.js';
import { type Compiler, type CompilerError, runCompiler } from './tscCommand.js';
import { derivedConfig } from './derivedConfig.js';
import { Mirror } from './Mirror.js';
import { stringsIn } from '../syntax/nodes.js';
import { ownSourceOf } from '../scope/ownPaths.js';
import type { Project } from './Project.js';
import type { Snippet } from './Snippet.js';

/** After any error of syntax the compiler checks no types. That it reports this one shows that it has. */
const KNOWN_MISTAKE = "export const checked: number = '';\n";
const MOST_SHOWN_ERRORS = 10;

/** What the compiler says about a snippet. */
export interface Compiled {
  snippet: Snippet;
  /** If not, the diagnostics are errors of syntax. */
  parses: boolean;
  diagnostics: CompilerError[];
}

function ownPathsOf(snippets: Snippet[]): Record<string, string[]> {
  const paths = new Map<string, string[]>();
  for (const { example } of snippets) {
    for (const specifier of example.source ? stringsIn(example.source) : []) {
      const source = paths.has(specifier) ? undefined : ownSourceOf(specifier, example.file);
      if (source) paths.set(specifier, [source]);
    }
  }
  return Object.fromEntries(paths);
}

function isAboutConfig({ filePath }: CompilerError): boolean {
  return filePath === undefined || !isSource(filePath);
}

function failureOf(diagnostics: CompilerError[], { tsconfig, folder }: Project, mirror: Mirror): Failure {
  const lines = diagnostics.slice(0, MOST_SHOWN_ERRORS).map(({ filePath, line, column, code, text }) => {
    const place =
      filePath && !isWithin(filePath, mirror.folder) ? `${relativePath(filePath)}:${line}:${column}: ` : '';
    return `${place}TS${code}: ${text}`;
  });
  const heading = `The compiler stopped before it checked the examples under ${relativePath(tsconfig?.filePath ?? folder)}.`;
  return new Failure([heading, ...lines].join('\n'));
}

async function compileIn(
  mirror: Mirror,
  snippets: Snippet[],
  project: Project,
  compiler: Compiler,
): Promise<Compiled[]> {
  const knownMistake = mirror.write(path.join(project.folder, 'tsdoc-kit.known-mistake.ts'), KNOWN_MISTAKE);
  const snippetPaths = snippets.map(({ example, text }, index) =>
    mirror.write(
      path.join(path.dirname(example.file.path), `tsdoc-kit.example-${index}${example.ending}`),
      text,
    ),
  );
  const documented = new Set(snippets.map(({ example }) => example.file.path).filter(isTypeScriptFile));
  const files = [knownMistake, ...snippetPaths, ...documented];
  const added = { files, paths: ownPathsOf(snippets), rootDirs: mirror.rootDirs };

  // One run is the rule. A file that does not parse must not hide the others, so it is left out of a further one.
  const syntaxErrors = new Map<string | undefined, CompilerError[]>();
  for (;;) {
    const config = derivedConfig(project, compiler, {
      ...added,
      exclude: [...syntaxErrors.keys()] as string[],
    });
    const configPath = mirror.write(path.join(project.folder, 'tsconfig.json'), JSON.stringify(config));
    const printed = await runCompiler(compiler, configPath, mirror.signal);
    const diagnostics = printed.map((diagnostic) => ({
      ...diagnostic,
      text: mirror.withRealPaths(diagnostic.text),
    }));
    const byFile = groupBy(diagnostics, ({ filePath }) => filePath);
    const stops = (error: CompilerError): boolean =>
      isAboutConfig(error) && !(MISSING_GLOBALS.has(error.code) && byFile.has(knownMistake));
    if (diagnostics.some(stops)) throw failureOf(diagnostics.filter(stops), project, mirror);

    if (byFile.has(knownMistake)) {
      return snippetPaths.map((filePath, index) => ({
        snippet: snippets[index],
        parses: !syntaxErrors.has(filePath),
        diagnostics: syntaxErrors.get(filePath) ?? byFile.get(filePath) ?? [],
      }));
    }
    // A file that is imported cannot be left out.
    if ([...byFile.keys()].some((filePath) => syntaxErrors.has(filePath)))
      throw failureOf(diagnostics, project, mirror);
    for (const [filePath, errors] of byFile) syntaxErrors.set(filePath, errors);
  }
}

/**
 * Type-checks snippets together with their project.
 *
 * @throws A `Failure` if the compiler does not get that far.
 */
export async function compile(
  files: FileSystem,
  snippets: Snippet[],
  project: Project,
  compiler: Compiler,
): Promise<Compiled[]> {
  const mirror = new Mirror(files, project.folder);
  try {
    return await compileIn(mirror, snippets, project, compiler);
  } finally {
    mirror.close();
  }
}
