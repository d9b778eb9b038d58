import { TokenKind, type Token } from '@tsdoc-kit/tsdoc';
import type { Span } from '../comments/findComments.js';
import type { SourceComment } from '../comments/SourceFile.js';
import { element, scrollWithin } from '../dom.js';
import type { View } from './View.js';

/** Of a huge comment, this many tokens are drawn on each side of the cursor. */
const REACH = 200;
const HEADINGS = ['Kind', 'Text', 'Range'];

function cellsOf(token: Token): string[] {
  return [TokenKind[token.kind], JSON.stringify(token.toString()), `${token.range.pos}–${token.range.end}`];
}

/** The comment's tokens as a table, with the one at the cursor marked. */
export class TokensView implements View {
  private readonly body = element('tbody');
  readonly element = element(
    'div',
    { class: 'tokens', role: 'group', 'aria-label': 'Table of tokens', tabindex: 0 },
    element(
      'table',
      {},
      element('thead', {}, element('tr', {}, ...HEADINGS.map((name) => element('th', {}, name)))),
      this.body,
    ),
  );

  constructor(private readonly selectSource: (span: Span) => void) {}

  show({ context: { tokens }, to }: SourceComment, { from }: Span): void {
    // At the end of a line, the cursor is on a newline token, which has no width.
    const current =
      from < to
        ? tokens.findLastIndex(({ kind, range }) => kind !== TokenKind.EndOfInput && range.pos <= from)
        : -1;
    const start = Math.max(0, current - REACH);
    const rows = tokens.slice(start, start + 2 * REACH).map((token) => {
      const row = element('tr', {}, ...cellsOf(token).map((cell) => element('td', {}, cell)));
      row.addEventListener('click', () => this.selectSource({ from: token.range.pos, to: token.range.end }));
      return row;
    });
    this.body.replaceChildren(...rows);
    if (current < 0) return;
    rows[current - start].setAttribute('aria-current', 'true');
    scrollWithin(this.element, rows[current - start]);
  }

  textOf({ context }: SourceComment): string {
    return context.tokens.map((token) => cellsOf(token).join('\t')).join('\n');
  }
}
