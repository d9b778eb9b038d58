// Bundles the fuzzer and runs it with this script's arguments. As one file, it runs about twice as fast.
import { spawnSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import { rootPath } from './build/paths.mjs';

const outfile = rootPath('.build/fuzz.cjs');
buildSync({
  entryPoints: [rootPath('test/fuzz/run.ts')],
  outfile,
  bundle: true,
  platform: 'node',
  mainFields: ['module', 'main'],
  external: ['eslint', 'typescript', 'typescript-eslint', 'commonmark-spec'],
  logLevel: 'warning',
});
const { status } = spawnSync(process.execPath, [outfile, ...process.argv.slice(2)], { stdio: 'inherit' });
process.exitCode = status ?? 1;
