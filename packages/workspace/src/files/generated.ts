import path from 'node:path';
import { isDeclarationFile, isJavaScriptFile } from '@tsdoc-kit/rules';
import { relativePath } from './paths.js';

const LONG_LINE = 1000;
/** The comments before any code. */
const HEADER = /^(?:#!.*)?(?:\s*(?:\/\/.*|\/\*[^]*?\*\/|<!--[^]*?-->))*/;
const MOST_HEADER_LENGTH = 5000;

/** One long string does not make a file minified, but most of its text on such lines does. */
function isMinified(text: string): boolean {
  const long = text.split(/[\r\n]/).filter(({ length }) => length > LONG_LINE);
  return long.reduce((sum, { length }) => sum + length, 0) > text.length / 2;
}

function isCompiled(name: string, text: string): boolean {
  const lastLine = text.slice(text.trimEnd().lastIndexOf('\n') + 1);
  return lastLine.startsWith('//# sourceMappingURL=') || name.split('/').includes('dist');
}

/**
 * Whether a program has written a file, so that nobody would mend it. Folders above `project` tell nothing.
 */
export function isGenerated(filePath: string, text: string, project?: string): boolean {
  const [header] = HEADER.exec(text.slice(0, MOST_HEADER_LENGTH))!;
  const forbidsEdits = /generated/i.test(header) && /(?:do not|don't) (?:\w+ )?(?:edit|modify)/i.test(header);
  if (path.basename(filePath).includes('.min.') || /@generated\b/.test(header) || forbidsEdits) return true;
  // A package that ships no source has its comments only in its declarations.
  if (isDeclarationFile(filePath)) return false;
  return (
    isMinified(text) || (isJavaScriptFile(filePath) && isCompiled(relativePath(filePath, project), text))
  );
}
