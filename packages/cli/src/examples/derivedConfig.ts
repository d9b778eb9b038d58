// The configuration that the compiler is run with: the project's, with the examples added. It lies in the mirror,
// so whatever starts from the folder of the outermost configuration is given again as an absolute path.
import path from 'node:path';
import { createPathsMatcher } from 'get-tsconfig';
import type { Compiler } from './Compiler.js';
import type { Tsconfig } from './Tsconfig.js';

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

function pathsOf({ filePath, config }: Tsconfig): Record<string, string[]> {
  const patterns = Object.keys(config.compilerOptions?.paths ?? {});
  const targetsOf = patterns.length > 0 && createPathsMatcher({ path: filePath!, config });
  // A pattern matches itself, with a star for the star.
  return targetsOf ? Object.fromEntries(patterns.map((pattern) => [pattern, targetsOf(pattern)])) : {};
}

/** The content of the `tsconfig.json` for one run. */
export function derivedConfig(tsconfig: Tsconfig, { majorVersion }: Compiler, added: Additions): object {
  const { folder, filePath, config } = tsconfig;
  const { compilerOptions: options = {}, files = [], exclude = [] } = config;
  const { include = config.files || !filePath ? [] : ['**/*'] } = config;
  const absolute = (relative: string): string => path.resolve(folder, relative);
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
      baseUrl: options.baseUrl && absolute(options.baseUrl),
      paths: { ...added.paths, ...pathsOf(tsconfig) },
      rootDirs: [...(options.rootDirs ?? []).map(absolute), ...added.rootDirs],
      typeRoots: options.typeRoots?.map(absolute),
      types: options.types?.map((name) => (name.startsWith('.') ? absolute(name) : name)),
    },
    // The project's own files are there for the globals and augmentations that they bring.
    files: [...files.map(absolute), ...added.files].filter((file) => !added.exclude.includes(file)),
    include: include.map(absolute),
    exclude: [...exclude.map(absolute), ...added.exclude],
  };
}
