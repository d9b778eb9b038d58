/** A run of characters that a component may hold without quotes. */
export const BARE_COMPONENT = /[^!"#(),.:@[\]{}~]*/y;

/** A run of characters that a module source may hold without quotes. */
export const BARE_MODULE_SOURCE = /[^!"]*/y;

/** Plain characters, or one of JavaScript's escape sequences. */
const STRING_PIECE = /[^"\\\r\n]+|\\(?:0(?!\d)|x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{[\da-fA-F]+\}|[^\dxu\r\n])/y;

/** Where a match of the sticky `pattern` at `start` ends; `start` itself if there is none. */
export function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

/**
 * Where the content of the string that opens at `quote` stops. In a valid string, the closing quote is there.
 */
export function endOfStringContent(text: string, quote: number): number {
  let position = quote + 1;
  for (;;) {
    const next = endOfMatch(STRING_PIECE, text, position);
    if (next === position) return position;
    position = next;
  }
}

function isBare(pattern: RegExp, text: string): boolean {
  return text !== '' && endOfMatch(pattern, text, 0) === text.length;
}

function isQuoted(text: string): boolean {
  return (
    text.length > 1 &&
    text[0] === '"' &&
    text.endsWith('"') &&
    endOfStringContent(text, 0) === text.length - 1
  );
}

/** Whether `text` can stand as a component as it is. */
export function isWellFormedComponent(text: string): boolean {
  if (text[0] !== '"') return text === '' || isBare(BARE_COMPONENT, text);
  // For compatibility, a string passes with a bad escape or no closing quote, as long as nothing follows it.
  return !/["\r\n][^]/.test(text.slice(1).replace(/\\[^\r\n]/g, '_'));
}

/** Whether `text` can stand before a `!` as it is. */
export function isWellFormedModuleSource(text: string): boolean {
  return isBare(BARE_MODULE_SOURCE, text) || isQuoted(text);
}

/** Quotes a component's name if it needs that. */
export function escapeComponent(name: string): string {
  return isBare(BARE_COMPONENT, name) ? name : JSON.stringify(name);
}

/** Quotes a module's path if it needs that. */
export function escapeModuleSource(path: string): string {
  return isBare(BARE_MODULE_SOURCE, path) ? path : JSON.stringify(path);
}

/** Returns `text`, or throws if it is not a well-formed component. */
export function requireComponent(text: string): string {
  if (isWellFormedComponent(text)) return text;
  throw new SyntaxError(`'${text}' is not a valid component. Write it in quotes: ${JSON.stringify(text)}`);
}

/** Returns `text`, or throws if it is not a well-formed module source. */
export function requireModuleSource(text: string): string {
  if (isWellFormedModuleSource(text)) return text;
  throw new SyntaxError(
    `'${text}' is not a valid module source. Write it in quotes: ${JSON.stringify(text)}`,
  );
}

/** The value of a quoted string; any other text is returned as it is. */
export function unquote(text: string): string {
  if (text.length < 2 || text[0] !== '"' || !text.endsWith('"')) return text;
  try {
    return JSON.parse(text) as string;
  } catch {
    throw new SyntaxError(`${text} cannot be unescaped, because it is not a JSON string.`);
  }
}
