// Divides the snippets of a project among programs, and says what each of those is made of.
import path from 'node:path';
import { groupBy, isTypeScriptFile } from '@tsdoc-kit/rules';
import type { FileSystem } from '@tsdoc-kit/workspace';
import type { ProgramSpec } from '../service/protocol.js';
import { stringsIn } from '../syntax/nodes.js';
import type { Compiler } from './Compiler.js';
import type { Project } from './Project.js';
import { readersOptions, twoslashOptionsIn } from './readersOptions.js';
import type { Snippet } from './Snippet.js';

/** Some snippets that are checked together, by the path that each has in their program. */
export interface Batch {
  spec: ProgramSpec;
  snippets: Map<string, Snippet>;
}

function declaresGlobally({ example: { source } }: Snippet): boolean {
  return !!source?.program.body.some(
    (node) => node.type === 'TSModuleDeclaration' && (node.kind === 'global' || node.id.type === 'Literal'),
  );
}

function ownOptionsOf({ example: { source } }: Snippet): Record<string, unknown> {
  return source ? twoslashOptionsIn(source) : {};
}

/**
 * Most snippets share one program. What one of them declares globally would hold for all, so it and the rest
 * of its comment or page get their own, as does one with its own options.
 */
function groupsOf(snippets: Snippet[]): Snippet[][] {
  const isolated = new Map<object, number>();
  const keyOf = (snippet: Snippet): string => {
    const { series } = snippet.example;
    if (declaresGlobally(snippet) && !isolated.has(series)) isolated.set(series, isolated.size);
    return JSON.stringify([isolated.get(series), ownOptionsOf(snippet)]);
  };
  return [...groupBy(snippets, keyOf).values()];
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

function projectFilesOf({ folder, tsconfig }: Project): ProgramSpec['projectFiles'] {
  const { files, exclude = [], options } = tsconfig ?? {};
  const include = tsconfig?.include ?? (files || !tsconfig ? [] : [path.join(folder, '**/*')]);
  return { files, include, exclude, allowJs: options?.allowJs === true };
}

/** The programs for the snippets of a project, which have to be in the order of their documents. */
export function batchesOf(
  all: Snippet[],
  project: Project,
  { version }: Compiler,
  files: FileSystem,
): Batch[] {
  const options = readersOptions(project, version, ownPathsOf(all));
  const shared = {
    configPath: path.join(project.folder, 'tsconfig.tsdoc-kit.json'),
    references: project.tsconfig?.references.filter((each) => files.statusOf(each)) ?? [],
    projectFiles: projectFilesOf(project),
  };
  return groupsOf(all).map((group) => {
    // Beside its document, a snippet finds the same packages and is the same kind of module.
    const snippets = new Map(
      group.map((snippet, index) => [
        path.join(snippet.example.document.folder, `tsdoc-kit.example-${index}${snippet.ending}`),
        snippet,
      ]),
    );
    const documented = new Set(group.map(({ example }) => example.document.path).filter(isTypeScriptFile));
    const texts = new Map([
      ...files.unsavedTexts,
      ...group.flatMap(({ scripts }) => scripts),
      ...Array.from(snippets, ([filePath, { text }]) => [filePath, text] as const),
    ]);
    const compilerOptions = { ...options, ...ownOptionsOf(group[0]) };
    return {
      snippets,
      spec: { ...shared, compilerOptions, roots: [...documented, ...snippets.keys()], texts: [...texts] },
    };
  });
}
