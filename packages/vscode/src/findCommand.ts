import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** The package from a tarball, and the one from a git URL. */
const PACKAGE_NAMES = ['@tsdoc-kit/cli', 'tsdoc-kit'];

function commandIn(packageFolder: string): string | undefined {
  try {
    const { bin } = JSON.parse(readFileSync(path.join(packageFolder, 'package.json'), 'utf8'));
    const command = path.join(packageFolder, bin['tsdoc-kit']);
    return existsSync(command) ? command : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The script of the `tsdoc-kit` that is installed nearest to a folder. `require.resolve` would also take a
 * global one, and would remember an old one past an upgrade.
 */
export function findCommand(folder: string): string | undefined {
  const found = PACKAGE_NAMES.map((name) => commandIn(path.join(folder, 'node_modules', name))).find(Boolean);
  const parent = path.dirname(folder);
  return found ?? (parent === folder ? undefined : findCommand(parent));
}
