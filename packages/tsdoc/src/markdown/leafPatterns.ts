// The lines that start or end a leaf, without the spacing around them.

/** `---`, `***` or `___`, with any spacing. No group repeats, since that would use stack on a long line. */
export const RULE = /^(?:(?:-[ \t]*){2}-[- \t]*|(?:\*[ \t]*){2}\*[* \t]*|(?:_[ \t]*){2}_[_ \t]*)$/;

/** The marks of a heading, and the spacing after them. */
export const HEADING = /^(#{1,6})(?:[ \t]+|$)/;

/** What makes a heading of the paragraph above it. */
export const UNDERLINE = /^(?:=+|-+)$/;

/** The delimiter that opens a block of code. */
export const OPENING_FENCE = /^(?:~{3,}|`{3,}(?!`)(?=[^`]*$))/;

/** A line that opens display maths, and may close it too. */
export const OPENING_MATH = /^\$\$[^$]*(?:\$\$)?$/;

/** Whether a line closes the block of code that a delimiter opened. */
export function closesFence(words: string, delimiter: string): boolean {
  return words.startsWith(delimiter) && /^(?:~+|`+)$/.test(words);
}
