// Builds the published packages: CommonJS, an ES wrapper around it for Node, ES modules for bundlers, and types.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { buildSync } from 'esbuild';

const require = createRequire(import.meta.url);
const root = path.resolve(import.meta.dirname, '..');

function buildPackage(folder: string): void {
  const dist = path.join(root, 'packages', folder, 'dist');
  rmSync(dist, { recursive: true, force: true });
  const options = {
    entryPoints: [path.join(root, 'packages', folder, 'src/index.ts')],
    bundle: true,
    platform: 'neutral' as const,
    target: 'es2022',
  };
  buildSync({ ...options, format: 'cjs', outfile: path.join(dist, 'index.js') });
  buildSync({ ...options, format: 'esm', outfile: path.join(dist, 'index.bundler.mjs') });

  // In Node, `import` goes through the CommonJS build, so that both give the same class objects.
  const names = Object.keys(require(path.join(dist, 'index.js')) as object).join(', ');
  writeFileSync(
    path.join(dist, 'index.mjs'),
    `import cjs from './index.js';\nexport const { ${names} } = cjs;\n`,
  );

  cpSync(path.join(root, '.build/types', folder, 'src'), dist, { recursive: true });
  writeFileSync(path.join(dist, 'index.d.mts'), "export * from './index.js';\n");
}

rmSync(path.join(root, '.build/types'), { recursive: true, force: true });
execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', 'tsconfig.build.json'], {
  cwd: root,
  stdio: 'inherit',
});
buildPackage('tsdoc');
