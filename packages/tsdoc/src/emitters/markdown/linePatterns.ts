// The lines that start or end a block of Markdown, without their indentation.

/** `---`, `***` or `___`, with any spacing. No group repeats, since that would use stack on a long line. */
export const RULE = /^(?:(?:-[ \t]*){2}-[- \t]*|(?:\*[ \t]*){2}\*[* \t]*|(?:_[ \t]*){2}_[_ \t]*)$/;

/** The marks of a heading. */
export const HEADING = /^#{1,6}(?=[ \t]|$)/;

/** What makes a heading of the paragraph above it. */
export const UNDERLINE = /^(?:=+|-+)$/;

/** The delimiter that opens a block of code. */
export const OPENING_FENCE = /^(?:~{3,}|`{3,}(?!`)(?=[^`]*$))/;

/** Whether a line closes the block of code that a delimiter opened. */
export function closesFence(words: string, delimiter: string): boolean {
  return words.startsWith(delimiter) && /^(?:~+|`+)$/.test(words);
}
