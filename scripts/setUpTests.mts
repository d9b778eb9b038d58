// Makes the few files that the source needs when it runs, so that a package's tests need no build.
import { writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { gatherBuiltIns } from './build/builtIns.mjs';
import { HOOKS_ENTRY } from './build/command.mjs';
import { packagePath, rootPath } from './build/paths.mjs';
import { generateValidator } from './build/validator.mjs';

/** Vitest calls this once, before any test. */
export async function setup(): Promise<void> {
  generateValidator();
  writeFileSync(packagePath('workspace', 'src/model/builtIns.json'), JSON.stringify(gatherBuiltIns()));
  // Node starts the processes for examples, so those have to be JavaScript.
  await build({
    entryPoints: ['child/main', 'child/hooks', 'service/main'].map((name) =>
      packagePath('examples', `src/${name}.ts`),
    ),
    outdir: rootPath('.build'),
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
    external: ['oxc-*'],
    tsconfig: rootPath('tsconfig.json'),
  });
  writeFileSync(rootPath('.build/child/hooks.mjs'), HOOKS_ENTRY);
}
