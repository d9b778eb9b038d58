// An entry point NAME is `NAME.js` (CommonJS) and `NAME.mjs`, each with its types. The ES file only wraps the
// CommonJS one, so that `import` and `require` give the same class objects.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { writeDeclarations } from './declarations.mjs';
import { bundleCommonJs, bundleForBrowsers, exportedNames, writeModuleTree } from './javascript.mjs';
import { PUBLISHED_FOLDERS, packagePath, rootPath } from './paths.mjs';
import { deferringEntry } from './pluginEntry.mjs';
import { generateValidator } from './validator.mjs';

function writeToDist(folder: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files))
    writeFileSync(packagePath(folder, 'dist', name), `${text}\n`);
}

/** An entry point with named exports. `module` is its path below `src`, without the extension. */
async function buildLibraryEntry(folder: string, name: string, module: string): Promise<void> {
  const source = packagePath(folder, `src/${module}.ts`);
  await bundleCommonJs(source, packagePath(folder, `dist/${name}.js`));
  const names = (await exportedNames(source)).join(', ');
  // Node gives Microsoft's CommonJS packages a default export, so programs may rely on one.
  const defaultExport = `import library from './${name}.js';\nexport default library;`;
  writeToDist(folder, {
    [`${name}.mjs`]: `${defaultExport}\nexport const { ${names} } = library;`,
    [`${name}.d.ts`]: `export * from './types/${module}.js';`,
    [`${name}.d.mts`]: `${defaultExport}\nexport * from './${name}.js';`,
  });
}

async function buildParser(): Promise<void> {
  await buildLibraryEntry('tsdoc', 'index', 'index');
  await buildLibraryEntry('tsdoc', 'beta', 'beta/index');
  await writeModuleTree('tsdoc', ['index', 'beta/index']);
}

async function buildLoader(): Promise<void> {
  const folder = 'tsdoc-config';
  generateValidator();
  await buildLibraryEntry(folder, 'index', 'index');
  await bundleForBrowsers(packagePath(folder, 'src/index.ts'), packagePath(folder, 'dist/browser.mjs'));
  const licence = readFileSync(rootPath('node_modules/jsonc-parser/LICENSE.md'), 'utf8').trim();
  writeToDist(folder, {
    'THIRD-PARTY-NOTICES.txt': `The files in this folder include jsonc-parser.\n\n${licence}`,
  });
}

async function buildPlugin(): Promise<void> {
  const folder = 'eslint-plugin-tsdoc';
  const source = packagePath(folder, 'src/index.ts');
  await bundleCommonJs(source, packagePath(folder, 'dist/rules.js'));
  // The source, with the packages that it uses, since under npm they are not linked to each other.
  const { default: plugin } = createRequire(import.meta.url)(source);
  await bundleForBrowsers(source, packagePath(folder, 'dist/browser.mjs'));
  const wrapper = "import plugin from './index.js';\nexport default plugin;";
  writeToDist(folder, {
    'index.js': deferringEntry(plugin, './rules.js'),
    'index.mjs': wrapper,
    'index.d.ts': "import plugin from './types/index.js';\nexport = plugin;",
    'index.d.mts': wrapper,
  });
}

/** Tells API Extractor and `detectTsdocSupport` that the package's comments are TSDoc. */
function announceTsdoc(folder: string): void {
  const { name, version } = JSON.parse(readFileSync(packagePath(folder, 'package.json'), 'utf8'));
  const metadata = { tsdocVersion: '0.12', toolPackages: [{ packageName: name, packageVersion: version }] };
  writeToDist(folder, { 'tsdoc-metadata.json': JSON.stringify(metadata, undefined, 2) });
}

/** Fills the `dist` folder of each published package. */
export async function buildPackages(): Promise<void> {
  for (const folder of PUBLISHED_FOLDERS) {
    rmSync(packagePath(folder, 'dist'), { recursive: true, force: true });
    mkdirSync(packagePath(folder, 'dist'));
    announceTsdoc(folder);
  }
  await Promise.all([writeDeclarations(), buildParser(), buildLoader().then(buildPlugin)]);
}
