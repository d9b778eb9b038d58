import { detectTsdocSupport } from '@tsdoc-kit/tsdoc-config';
import type ts from 'typescript';

/** Whether the tags in a file mean what TSDoc says: it is the project's own, or its package says so. */
export function isTrusted(program: ts.Program, file: ts.SourceFile): boolean {
  if (program.isSourceFileDefaultLibrary(file)) return false;
  const home = `${program.getRootFileNames()[0]}`.replaceAll('\\', '/');
  const installed = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+(?=\/)/.exec(file.fileName)?.[0];
  if (installed !== undefined)
    return home.startsWith(`${installed}/`) || detectTsdocSupport(installed).supported;
  if (!program.isSourceFileFromExternalLibrary(file)) return true;
  // A linked package lies outside `node_modules`, somewhere below the folder that it shares with the project.
  for (
    let folder = parentOf(file.fileName);
    folder && !home.startsWith(`${folder}/`);
    folder = parentOf(folder)
  ) {
    if (detectTsdocSupport(folder).supported) return true;
  }
  return false;
}

function parentOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}
