import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { packagePath, rootPath } from './paths.mjs';
import { PUBLISHED } from './published.mjs';

/** No entry point leads to a declaration that names the private package, which users do not get. */
function standsAlone(file: string): boolean {
  return !file.endsWith('.d.ts') || !readFileSync(file, 'utf8').includes('@tsdoc-kit/rules');
}

/** Writes the type declarations of each package to its `dist/types`. Checking them is left to `typecheck`. */
export async function writeDeclarations(): Promise<void> {
  const output = rootPath('.build/types');
  rmSync(output, { recursive: true, force: true });

  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const compiler = spawn(process.execPath, [tsc, '-p', rootPath('tsconfig.build.json')], {
    stdio: 'inherit',
  });
  const [status] = await once(compiler, 'exit');
  if (status !== 0) throw new Error('tsc could not write the type declarations.');

  for (const { folder } of PUBLISHED.filter(({ isCommand }) => !isCommand)) {
    cpSync(`${output}/${folder}/src`, packagePath(folder, 'dist/types'), {
      recursive: true,
      filter: standsAlone,
    });
  }
}

/** Has a built command finish the declarations in some folders, as the build of any package would. */
export function finishDeclarations(command: string, folders: string[]): void {
  try {
    execFileSync(process.execPath, [command, 'declarations', ...folders], { encoding: 'utf8' });
  } catch (error) {
    throw new Error(`tsdoc-kit declarations has failed:\n${(error as { stdout: string }).stdout}`, {
      cause: error,
    });
  }
}
