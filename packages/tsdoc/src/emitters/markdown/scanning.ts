/** What a sticky pattern matches at an offset. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text) ?? undefined;
}

/**
 * The offset after `opener (escape | character)* closer`, in which a second opener has to be escaped. A pattern
 * for this would run out of stack on a long text.
 */
export function endOfEnclosed(text: string, start: number, [opener, closer]: string): number | undefined {
  if (text[start] !== opener) return undefined;
  for (let offset = start + 1; offset < text.length; offset += text[offset] === '\\' ? 2 : 1) {
    if (text[offset] === closer) return offset + 1;
    if (text[offset] === opener) break;
  }
  return undefined;
}
