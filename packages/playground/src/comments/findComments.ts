// The editor's syntax tree stops soon after what is on the screen, and TypeScript is far too large for the
// first paint. This scanner knows only what can hide a comment, and takes code that does not parse.

/** A stretch of a text, as offsets. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

const LANDMARK = /["'`/{}]/g;
const STRING = /"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'/y;
const PATTERN = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y;
const TEMPLATE_STOP = /\\[^]|`|\$\{/g;
/** After these, a slash opens a regular expression and is no division. */
const BEFORE_PATTERN = /(?:^|[(,=:[&|?{};>]|[^\w$)\]]!|\b(?:return|case|typeof|yield|await))\s*$/;

function endOfMatch(pattern: RegExp, text: string, from: number): number | undefined {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

function endOfLine(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

/** The offset after the backtick or `${` that ends a piece of a template. */
function endOfTemplateText(text: string, from: number): number | undefined {
  let end = endOfMatch(TEMPLATE_STOP, text, from);
  for (let start = from; end !== undefined && end - 2 >= start && text[end - 2] === '\\';) {
    start = end;
    end = endOfMatch(TEMPLATE_STOP, text, start);
  }
  return end;
}

/** The doc comments of a TypeScript file. One that is never closed runs to the end. */
export function findComments(text: string): Span[] {
  const comments: Span[] = [];
  /** For each open brace, whether its `}` goes back into a template. */
  const braces: boolean[] = [];
  /** A literal that is never closed is passed over, and its kind is not tried again before this offset. */
  const retryAt: Record<string, number> = { '"': 0, "'": 0, '/': 0, '`': 0 };

  function skipLiteral(pattern: RegExp, from: number): number {
    if (from < retryAt[text[from]]) return from + 1;
    const end = endOfMatch(pattern, text, from);
    if (end === undefined) retryAt[text[from]] = endOfLine(text, from);
    return end ?? from + 1;
  }

  function skipTemplate(from: number): number {
    const end = from < retryAt['`'] ? undefined : endOfTemplateText(text, from + 1);
    if (end === undefined) retryAt['`'] = text.length;
    else if (text[end - 1] === '{') braces.push(true);
    return end ?? from + 1;
  }

  function skipSlash(from: number): number {
    if (text[from + 1] === '/') return endOfLine(text, from);
    if (text[from + 1] === '*') {
      const close = text.indexOf('*/', from + 2);
      const to = close < 0 ? text.length : close + 2;
      if (text[from + 2] === '*' && close !== from + 2) comments.push({ from, to });
      return to;
    }
    const before = text.slice(Math.max(0, from - 24), from);
    return BEFORE_PATTERN.test(before) ? skipLiteral(PATTERN, from) : from + 1;
  }

  for (
    let next = endOfMatch(LANDMARK, text, 0);
    next !== undefined;
    next = endOfMatch(LANDMARK, text, next)
  ) {
    const at: number = next - 1;
    const character = text[at];
    if (character === '/') next = skipSlash(at);
    else if (character === '{') braces.push(false);
    else if (character === '"' || character === "'") next = skipLiteral(STRING, at);
    else if (character === '`' || braces.pop()) next = skipTemplate(at);
  }
  return comments;
}
