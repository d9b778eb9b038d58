import { countBelow } from '@tsdoc-kit/tsdoc/internal';
import type { TSESTree } from '@typescript-eslint/utils';
import type { Comment } from 'oxc-parser';
import type { Lines } from './Lines.js';

interface Ranged {
  range: TSESTree.Range;
}

interface Skipping {
  includeComments?: boolean;
}

const SPACING = /\s*/y;
const WORD = /#?[\p{ID_Continue}$]+/uy;

/** A comment, a word or a character of punctuation. */
export class Token {
  readonly type: 'Block' | 'Line' | 'Identifier' | 'Punctuator';
  readonly value: string;
  readonly range: TSESTree.Range;
  private readonly lines: Lines;

  constructor(type: Token['type'], range: TSESTree.Range, lines: Lines) {
    this.type = type;
    this.range = range;
    this.lines = lines;
    const start = range[0] + (this.isComment ? '/*'.length : 0);
    this.value = lines.text.slice(start, range[1] - (type === 'Block' ? '*/'.length : 0));
  }

  get isComment(): boolean {
    return this.type === 'Block' || this.type === 'Line';
  }

  get loc(): TSESTree.SourceLocation {
    return this.lines.locationOf(this.range);
  }
}

/**
 * ESLint's methods for comments and tokens. Rules ask only what stands right beside a comment or a node, so
 * the answers come from the text, and no list of tokens is made.
 */
export class Tokens {
  readonly lineTable: Lines;
  private readonly comments: Token[];
  private readonly commentStarts: number[];

  constructor(comments: Comment[], lines: Lines) {
    this.lineTable = lines;
    this.comments = comments.map(({ type, start, end }) => new Token(type, [start, end], lines));
    this.commentStarts = comments.map(({ start }) => start);
  }

  getAllComments(): Token[] {
    return this.comments;
  }

  getCommentsBefore(place: Ranged): Token[] {
    const comments: Token[] = [];
    for (let token = this.before(place); token?.isComment; token = this.before(token)) comments.push(token);
    return comments.reverse();
  }

  getFirstToken({ range }: Ranged): Token {
    return this.getTokenByRangeStart(range[0]);
  }

  getTokenByRangeStart(start: number): Token {
    WORD.lastIndex = start;
    return WORD.test(this.lineTable.text)
      ? new Token('Identifier', [start, WORD.lastIndex], this.lineTable)
      : new Token('Punctuator', [start, start + 1], this.lineTable);
  }

  getTokenAfter(place: Ranged, { includeComments }: Skipping = {}): Token | null {
    let token = this.after(place);
    while (token?.isComment && !includeComments) token = this.after(token);
    return token;
  }

  /** Of a token that is no comment, it gives only the last character. */
  getTokenBefore(place: Ranged, { includeComments }: Skipping = {}): Token | null {
    let token = this.before(place);
    while (token?.isComment && !includeComments) token = this.before(token);
    return token;
  }

  private after({ range }: Ranged): Token | null {
    const { text } = this.lineTable;
    SPACING.lastIndex = range[1];
    SPACING.test(text);
    const start = SPACING.lastIndex;
    return start === text.length ? null : (this.commentAt(start) ?? this.getTokenByRangeStart(start));
  }

  private before({ range }: Ranged): Token | null {
    let last = range[0] - 1;
    while (last >= 0 && /\s/.test(this.lineTable.text[last])) last--;
    return last < 0 ? null : (this.commentAt(last) ?? this.getTokenByRangeStart(last));
  }

  private commentAt(offset: number): Token | undefined {
    const comment: Token | undefined = this.comments[countBelow(this.commentStarts, offset + 1) - 1];
    return comment && offset < comment.range[1] ? comment : undefined;
  }
}
