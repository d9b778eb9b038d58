import path from 'node:path';

const LONG_LINE = 1000;
/** The comments before any code. */
const HEADER = /^(?:#!.*)?(?:\s*(?:\/\/.*|\/\*[^]*?\*\/|<!--[^]*?-->))*/;
const MOST_HEADER_LENGTH = 5000;

/** One long string does not make a file minified, but most of its text on such lines does. */
function isMinified(text: string): boolean {
  const long = text.split(/[\r\n]/).filter(({ length }) => length > LONG_LINE);
  return long.reduce((sum, { length }) => sum + length, 0) > text.length / 2;
}

/** Whether a program has written a file, so that nobody would mend it. */
export function isGenerated(filePath: string, text: string): boolean {
  const [header] = HEADER.exec(text.slice(0, MOST_HEADER_LENGTH))!;
  const forbidsEdits = /generated/i.test(header) && /(?:do not|don't) (?:\w+ )?(?:edit|modify)/i.test(header);
  return (
    path.basename(filePath).includes('.min.') ||
    /@generated\b/.test(header) ||
    forbidsEdits ||
    isMinified(text)
  );
}
