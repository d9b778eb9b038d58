import { existsSync } from 'node:fs';
import path from 'node:path';
import { build, type BuildOptions, type OutputChunk, type OutputOptions, type Plugin } from 'rolldown';
import { manifestOf, packagePath, rootPath } from './paths.mjs';
import type { PublishedPackage } from './published.mjs';

/** Takes `name.browser.ts`, where there is one, in place of `name.ts`. */
const browserTwins: Plugin = {
  name: 'browser-twins',
  resolveId(specifier, importer = '') {
    const twin = path.join(importer, '..', specifier.replace(/\.js$/, '.browser.ts'));
    return twin.endsWith('.browser.ts') && existsSync(twin) ? twin : undefined;
  },
};

/**
 * An import whose enum members were all inlined is left with no names, and a user's bundler warns about that.
 */
const noBareImports: Plugin = {
  name: 'no-bare-imports',
  generateBundle(_, files) {
    for (const file of Object.values(files))
      if (file.type === 'chunk') file.code = file.code.replace(/^import "\.[^"]+";\n/gm, '');
  },
};

/** All entry points of a package take their code from one file, so they share classes and state. */
const ONE_LIBRARY: OutputOptions = {
  codeSplitting: { groups: [{ name: 'library' }] },
  chunkFileNames: '[name].js',
  minifyInternalExports: false,
};

/** Bundles a package's entry points, and gives the file of each. */
export async function bundle(
  { folder, entries }: PublishedPackage,
  options: BuildOptions,
): Promise<OutputChunk[]> {
  const { dependencies, peerDependencies } = manifestOf(folder);
  const { output } = await build({
    cwd: packagePath(folder),
    input: Object.fromEntries(Object.entries(entries).map(([name, module]) => [name, `src/${module}.ts`])),
    external: Object.keys({ ...dependencies, ...peerDependencies }).map((name) => RegExp(`^${name}(?:/|$)`)),
    tsconfig: rootPath('tsconfig.json'),
    transform: { target: 'es2022' },
    // The `main` of jsonc-parser is a UMD file whose `require` calls no bundler can follow.
    resolve: { mainFields: ['module', 'main'] },
    // jsonc-parser fills tables for its formatter as it loads. The loader uses neither.
    treeshake: { moduleSideEffects: false },
    checks: { pluginTimings: false },
    // A warning, such as one for a module of Node's in a browser build, is a failure.
    onLog: (level, log, handle) => handle(level === 'warn' ? 'error' : level, log),
    ...options,
    output: { comments: { jsdoc: false }, ...options.output },
  });
  return output.filter((file) => file.type === 'chunk').filter(({ isEntry }) => isEntry);
}

/**
 * Writes the package as CommonJS, in one file that Node loads much faster than a tree of modules.
 *
 * @returns The file of each entry point.
 */
export function writeCommonJs(published: PublishedPackage): Promise<OutputChunk[]> {
  return bundle(published, {
    platform: 'node',
    output: {
      ...ONE_LIBRARY,
      dir: 'dist',
      format: 'cjs',
      strict: true,
      exports: 'named',
      esModule: true,
      generatedCode: { symbols: false },
      // An eslintrc file needs `require()` to give the plugin itself.
      footer: ({ isEntry, exports }) =>
        isEntry && exports.includes('default') ? 'module.exports = exports.default;' : '',
    },
  });
}

/** Writes `dist/esm`, for bundlers. */
export async function writeEsModules(published: PublishedPackage): Promise<void> {
  const layout: OutputOptions =
    published.esModules === 'each file'
      ? { preserveModules: true, preserveModulesRoot: packagePath(published.folder, 'src') }
      : ONE_LIBRARY;
  await bundle(published, {
    platform: 'browser',
    plugins: [browserTwins, noBareImports],
    output: { ...layout, dir: 'dist/esm', format: 'esm' },
  });
}
