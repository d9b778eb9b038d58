import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Plugin } from 'rolldown';
import { gatherBuiltIns } from './builtIns.mjs';
import { bundle } from './javascript.mjs';
import { packagePath } from './paths.mjs';
import type { PublishedPackage } from './published.mjs';

const INSTALLED_PACKAGE = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

function noticeOf(packageFolder: string): string {
  const { name } = JSON.parse(readFileSync(path.join(packageFolder, 'package.json'), 'utf8'));
  const licence = readdirSync(packageFolder).find((file) => /^licen[cs]e/i.test(file))!;
  return `The files in this folder include ${name}.\n\n${readFileSync(path.join(packageFolder, licence), 'utf8').trim()}\n`;
}

const thirdPartyNotices: Plugin = {
  name: 'third-party-notices',
  generateBundle() {
    const folders = new Set([...this.getModuleIds()].flatMap((id) => INSTALLED_PACKAGE.exec(id) ?? []));
    const source = [...folders].sort().map(noticeOf).join('\n\n');
    this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-NOTICES.txt', source });
  },
};

/**
 * Writes the command with its small libraries inside, the schema of `tsdoc-kit.json`, and the built-in names.
 */
export async function buildCommand(published: PublishedPackage): Promise<void> {
  await bundle(published, {
    platform: 'node',
    plugins: [thirdPartyNotices],
    output: {
      dir: 'dist',
      format: 'cjs',
      strict: true,
      // The process that runs examples needs only its own few modules.
      codeSplitting: {
        groups: [{ name: 'library', test: (id) => !id.startsWith(packagePath('cli', 'src')) }],
      },
      chunkFileNames: '[name].js',
      minifyInternalExports: false,
    },
  });
  chmodSync(packagePath(published.folder, 'dist/main.js'), 0o755);

  // From the source, since the packages that the command needs may not be built yet.
  const { schema } = createRequire(import.meta.url)(packagePath('workspace', 'src/config/schema.ts'));
  writeFileSync(packagePath('cli', 'dist/schema.json'), `${JSON.stringify(schema, undefined, 2)}\n`);
  writeFileSync(packagePath('cli', 'dist/builtIns.json'), JSON.stringify(gatherBuiltIns()));
}
