import path from 'node:path';
import { isJavaScriptFile, isTypeScriptFile } from '@tsdoc-kit/rules';

const INSTALLED_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+(?=[\\/])/;

/** Whether a path is that of a file that the parser reads. */
export function isSource(filePath: string): boolean {
  return isTypeScriptFile(filePath) || isJavaScriptFile(filePath);
}

/** Whether a path is that of a component of Vue or Svelte, whose scripts the parser reads. */
export function isComponent(filePath: string): boolean {
  return /\.(?:vue|svelte)$/i.test(filePath);
}

/** Whether a path is that of a source or a component. */
export function isCode(filePath: string): boolean {
  return isSource(filePath) || isComponent(filePath);
}

/** Whether a path is that of a page of Markdown. */
export function isPage(filePath: string): boolean {
  return /\.(?:md|mdx|markdown)$/i.test(filePath);
}

/** A path as reports show it and as patterns match it: from a folder, and with forward slashes. */
export function relativePath(filePath: string, from: string): string {
  return path.relative(from, filePath).replaceAll(path.sep, '/') || '.';
}

/** Whether a path is a folder itself or lies below it. Both are absolute. */
export function isWithin(filePath: string, folder: string): boolean {
  // On Windows an editor says `c:` where the system says `C:`.
  if (path.sep === '\\') [filePath, folder] = [filePath.toLowerCase(), folder.toLowerCase()];
  return filePath === folder || filePath.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

/** The folder of the package in `node_modules` that a file belongs to. */
export function installedFolderOf(filePath: string): string | undefined {
  return INSTALLED_FOLDER.exec(filePath)?.[0];
}

/** A folder and each one above it, the nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}
