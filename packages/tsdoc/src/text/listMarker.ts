/**
 * The source of a pattern for what starts a list item in Markdown: a bullet, or a number and its delimiter.
 */
export const LIST_MARKER = '(?:[-+*]|\\d{1,9}[.)])(?!\\S)';
