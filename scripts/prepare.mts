// npm runs only `prepare` before it packs a git dependency, so the root package has to be built here.
// pnpm runs `prepack` for that, and `prepare` after each install in a checkout, where a build is unwanted.
import path from 'node:path';
import { finishDeclarations } from './build/declarations.mjs';
import { buildPackages } from './build/packages.mjs';
import { rootPath } from './build/paths.mjs';
import { assembleRootPackage } from './build/rootPackage.mjs';

if (!path.basename(process.env.npm_execpath ?? '').startsWith('pnpm')) {
  await buildPackages({ areLinked: false });
  assembleRootPackage();
  // npm has not linked the packages to each other, so only this copy of the command can run.
  finishDeclarations(rootPath('dist/cli/main.js'), [rootPath('dist')]);
}
