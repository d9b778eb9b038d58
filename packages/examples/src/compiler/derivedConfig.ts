// The configuration that the compiler is run with: the project's, with the examples added. It lies in the mirror,
// so whatever starts from the folder of the outermost configuration is given again as an absolute path.
import path from 'node:path';
import type { Project } from './Project.js';
import type { TscCommand } from './tscCommand.js';

/** The options that go back to their defaults. */
const DROPPED = new Set(
  [
    // They ask for a tidiness that a snippet does not have.
    `noUnusedLocals noUnusedParameters noImplicitReturns noImplicitOverride noFallthroughCasesInSwitch
    noPropertyAccessFromIndexSignature allowUnreachableCode allowUnusedLabels erasableSyntaxOnly isolatedModules
    verbatimModuleSyntax importsNotUsedAsValues preserveValueImports importHelpers rewriteRelativeImportExtensions`,
    // They are about output.
    `rootDir outDir outFile declaration declarationDir declarationMap emitDeclarationOnly isolatedDeclarations
    composite incremental tsBuildInfoFile sourceRoot mapRoot noEmitOnError generateTrace generateCpuProfile`,
    // They change what the compiler checks or prints.
    `noCheck noResolve preserveSymlinks listFiles explainFiles traceResolution diagnostics extendedDiagnostics`,
  ].flatMap((names) => names.split(/\s+/)),
);

const WITHOUT_TSCONFIG = { strict: true, target: 'esnext', module: 'esnext', moduleResolution: 'bundler' };

/** What is added to the project's configuration, with absolute paths. */
export interface Additions {
  files: string[];
  exclude: string[];
  rootDirs: string[];
  paths: Record<string, string[]>;
}

/** The content of the `tsconfig.json` for one run. */
export function derivedConfig(
  { folder, tsconfig }: Project,
  { majorVersion }: TscCommand,
  added: Additions,
): object {
  const { filePath, options = {}, aliases = [], files, exclude = [] } = tsconfig ?? {};
  const include = tsconfig?.include ?? (files || !tsconfig ? [] : [path.join(folder, '**/*')]);
  const types = Array.isArray(options.types) ? options.types.map(String) : undefined;
  const dropped = Object.keys(options).filter((name) => DROPPED.has(name));
  return {
    extends: filePath,
    compilerOptions: {
      ...(filePath ? Object.fromEntries(dropped.map((name) => [name, null])) : WITHOUT_TSCONFIG),
      noEmit: true,
      skipLibCheck: true,
      allowImportingTsExtensions: true,
      jsx: options.jsx ?? 'preserve',
      // An option that is on its way out would stop the run.
      ignoreDeprecations: majorVersion < 7 ? `${majorVersion}.0` : undefined,
      baseUrl: options.baseUrl,
      paths: { ...added.paths, ...Object.fromEntries(aliases) },
      rootDirs: [...(options.rootDirs ?? []), ...added.rootDirs],
      typeRoots: options.typeRoots,
      types: types?.map((name) => (name.startsWith('.') ? path.resolve(folder, name) : name)),
    },
    // The project's own files are there for the globals and augmentations that they bring.
    files: [...(files ?? []), ...added.files].filter((file) => !added.exclude.includes(file)),
    include,
    exclude: [...exclude, ...added.exclude],
  };
}
