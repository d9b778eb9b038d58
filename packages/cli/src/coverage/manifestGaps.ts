import { Lines } from '@tsdoc-kit/rules';
import type { Gap, Modules, Package } from '@tsdoc-kit/workspace';

/** Gives a function that makes a gap on the line where a package's manifest first has some string. */
export function gapsIn(
  { manifestPath }: Package,
  { files }: Modules,
): (written: string, message: string, isExcused?: boolean) => Gap {
  const text = files.tryRead(manifestPath) ?? '';
  const lines = new Lines(text);
  return (written, message, isExcused = false) => ({
    filePath: manifestPath,
    line: lines.lineAt(Math.max(0, text.indexOf(JSON.stringify(written)))),
    message,
    isExcused,
  });
}
