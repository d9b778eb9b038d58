// npm runs only `prepare` before it packs a git dependency, so the root package has to be built here.
// pnpm runs `prepack` for that, and `prepare` after each install in a checkout, where a build is unwanted.
import path from 'node:path';
import { buildPackages } from './build/packages.mjs';
import { assembleRootPackage } from './build/rootPackage.mjs';

if (!path.basename(process.env.npm_execpath ?? '').startsWith('pnpm')) {
  await buildPackages();
  assembleRootPackage();
}
