import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { shortenInternalNames } from './internalNames.mjs';
import { packagePath, rootPath } from './paths.mjs';

/** jsonc-parser fills tables for its formatter as it loads. The loader uses neither. */
const dropUnusedTables: Plugin = {
  name: 'drop-unused-tables',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/string-intern$/ }, ({ path: specifier, resolveDir }) => ({
      path: path.join(resolveDir, `${specifier}.js`),
      sideEffects: false,
    }));
  },
};

const BUNDLE_OPTIONS: BuildOptions = {
  absWorkingDir: rootPath(),
  target: 'es2022',
  logLevel: 'warning',
  bundle: true,
  external: ['@tsdoc-kit/*', 'eslint'],
  // The `main` of jsonc-parser is a UMD file whose `require` calls no bundler can follow.
  mainFields: ['module', 'main'],
  plugins: [dropUnusedTables],
};

/** Takes `name.browser.ts`, where there is one, in place of `name.ts`. */
const browserTwins: Plugin = {
  name: 'browser-twins',
  setup(bundler) {
    bundler.onResolve({ filter: /^\..*\.js$/ }, ({ path: specifier, resolveDir }) => {
      const twin = path.join(resolveDir, specifier.replace(/\.js$/, '.browser.ts'));
      return existsSync(twin) ? { path: twin } : undefined;
    });
  },
};

/** esbuild puts two getters before each export, which every `DocNodeKind.X` of a CommonJS user would call. */
const PLAIN_EXPORTS =
  "module.exports = Object.defineProperty({ ...module.exports }, '__esModule', { value: true });";

/** Bundles `source` into one CommonJS file, which Node loads much faster than a tree of modules. */
export async function bundleCommonJs(source: string, outfile: string): Promise<void> {
  await build({
    ...BUNDLE_OPTIONS,
    entryPoints: [source],
    outfile,
    format: 'cjs',
    platform: 'node',
    footer: { js: PLAIN_EXPORTS },
  });
}

/** Bundles `source` into one ES module for browsers. The build fails if it reaches a module of Node's. */
export async function bundleForBrowsers(source: string, outfile: string): Promise<void> {
  await build({
    ...BUNDLE_OPTIONS,
    entryPoints: [source],
    outfile,
    format: 'esm',
    platform: 'browser',
    plugins: [dropUnusedTables, browserTwins],
  });
}

/** Of the orders of folders that were tried, a bundle compresses best in this one. */
const FOLDER_ORDER = [
  'messages',
  'nodes',
  'tokenizer',
  'configuration',
  'emitters/json',
  'parser',
  'text',
  'parser/lenient',
  'parser/constructs',
  'emitters/tsdoc',
  'transforms',
];
const rankOf = (file: string): number => FOLDER_ORDER.indexOf(path.dirname(file).replaceAll(path.sep, '/'));

/**
 * Writes `dist/esm`: the entry points, and a chunk for each source file, so that a user's bundler can drop whole
 * files. Splitting, unlike compiling each file alone, inlines enum members, which makes bundles smaller.
 */
export async function writeModuleTree(folder: string, publicModules: string[]): Promise<void> {
  const outbase = packagePath(folder, 'src');
  const outdir = packagePath(folder, 'dist/esm');
  // A file gets a chunk of its own by being an entry point. Their order is that of a user's bundle.
  const entryPoints = readdirSync(outbase, { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.d)\.ts$/.test(file))
    .sort()
    .sort((a, b) => rankOf(a) - rankOf(b))
    .reverse()
    .map((file) => path.join(outbase, file));
  const { outputFiles } = await build({
    ...BUNDLE_OPTIONS,
    entryPoints,
    outbase,
    outdir,
    format: 'esm',
    splitting: true,
    chunkNames: 'chunks/[hash]',
    ...shortenInternalNames(entryPoints),
    write: false,
  });

  const wanted = ['chunks/', ...publicModules.map((module) => `${module}.js`)].map((name) =>
    path.join(outdir, name),
  );
  for (const file of outputFiles.filter((file) => wanted.some((start) => file.path.startsWith(start)))) {
    mkdirSync(path.dirname(file.path), { recursive: true });
    // No module has a side effect, and a bundler warns about each import that is there only for one.
    writeFileSync(file.path, file.text.replace(/^import "[^"]+";\n/gm, ''));
  }
  writeFileSync(path.join(outdir, 'package.json'), '{ "type": "module", "sideEffects": false }\n');
}

/** The names of the values that `source` exports. */
export async function exportedNames(source: string): Promise<string[]> {
  const { metafile } = await build({
    ...BUNDLE_OPTIONS,
    entryPoints: [source],
    format: 'esm',
    platform: 'node',
    metafile: true,
    write: false,
  });
  return Object.values(metafile.outputs).flatMap((output) => output.exports);
}
