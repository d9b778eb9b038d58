import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { buildCommand } from './command.mjs';
import { finishDeclarations, writeDeclarations } from './declarations.mjs';
import { writeCommonJs, writeEsModules } from './javascript.mjs';
import { PUBLISHED_FOLDERS, manifestOf, packagePath, rootPath } from './paths.mjs';
import { PUBLISHED, type PublishedPackage } from './published.mjs';
import { generateValidator } from './validator.mjs';

type Files = Record<string, string>;

function writeToDist(folder: string, files: Files): void {
  for (const [name, text] of Object.entries(files))
    writeFileSync(packagePath(folder, 'dist', name), `${text}\n`);
}

/**
 * The files around the CommonJS entry point `NAME.js`: its types, and an ES module that only wraps it, so
 * that `import` and `require` give the same objects. Node gives Microsoft's CommonJS packages a default
 * export, so programs may rely on one.
 */
function wrappersOf(name: string, module: string, exports: string[]): Files {
  const asDefault = `import library from './${name}.js';\nexport default library;`;
  const names = exports.filter((exported) => exported !== 'default');
  const types = `./types/${module}.js`;
  // Where the source has a default export, that object is the module, and the other exports are its members.
  const [commonJsTypes, esTypes] = exports.includes('default')
    ? [
        `import library from '${types}';\nexport = library;`,
        names.map((member) => `export declare const ${member}: typeof library.${member};`).join('\n'),
      ]
    : [`export * from '${types}';`, `export * from './${name}.js';`];
  return {
    [`${name}.mjs`]: `${asDefault}\nexport const { ${names.join(', ')} } = library;`,
    [`${name}.d.ts`]: commonJsTypes,
    [`${name}.d.mts`]: `${asDefault}\n${esTypes}`,
  };
}

/** What bundlers import: `esm/NAME.js`, with the same default export as under Node. */
function esEntryOf(name: string, exports: string[]): Files {
  const asDefault = exports.includes('default') ? '{ default }' : '* as default';
  return { [`esm/${name}.mjs`]: `export * from './${name}.js';\nexport ${asDefault} from './${name}.js';` };
}

/** Tells API Extractor and `detectTsdocSupport` that the package's comments are TSDoc. */
function tsdocMetadataOf(folder: string): Files {
  const { name, version } = manifestOf(folder);
  const metadata = { tsdocVersion: '0.12', toolPackages: [{ packageName: name, packageVersion: version }] };
  return { 'tsdoc-metadata.json': JSON.stringify(metadata, undefined, 2) };
}

/** The licences of the libraries that a bundle includes, given the name of each one's file. */
function noticesOf(libraries: Record<string, string>): Files {
  const notices = Object.entries(libraries).map(([name, file]) => {
    const licence = readFileSync(rootPath('node_modules', name, file), 'utf8').trim();
    return `The files in this folder include ${name}.\n\n${licence}`;
  });
  return { 'THIRD-PARTY-NOTICES.txt': notices.join('\n\n') };
}

async function buildLibrary(published: PublishedPackage): Promise<void> {
  const { folder, entries, esModules } = published;
  if (esModules) {
    await writeEsModules(published);
    writeToDist(folder, { 'esm/package.json': '{ "type": "module", "sideEffects": false }' });
  }
  for (const { name, exports } of await writeCommonJs(published)) {
    writeToDist(folder, wrappersOf(name, entries[name], exports));
    if (esModules) writeToDist(folder, esEntryOf(name, exports));
  }
}

async function buildPackage(published: PublishedPackage): Promise<void> {
  await (published.isCommand ? buildCommand : buildLibrary)(published);
  writeToDist(published.folder, tsdocMetadataOf(published.folder));
  // Where the package is linked, a user's bundler would otherwise follow the root's `paths` back to the sources.
  writeToDist(published.folder, { 'tsconfig.json': '{}' });
}

/** Fills the `dist` folder of each published package. The command can run there only if they are linked. */
export async function buildPackages({ areLinked = true } = {}): Promise<void> {
  for (const folder of PUBLISHED_FOLDERS) {
    rmSync(packagePath(folder, 'dist'), { recursive: true, force: true });
    mkdirSync(packagePath(folder, 'dist'));
  }
  generateValidator();
  await Promise.all([writeDeclarations(), ...PUBLISHED.map(buildPackage)]);

  writeToDist('tsdoc-config', noticesOf({ 'jsonc-parser': 'LICENSE.md', 'resolve.exports': 'license' }));
  const folders = PUBLISHED_FOLDERS.map((folder) => packagePath(folder, 'dist'));
  if (areLinked) finishDeclarations(packagePath('cli', 'dist/main.js'), folders);
}
