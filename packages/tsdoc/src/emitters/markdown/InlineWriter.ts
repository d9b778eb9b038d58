import type { DocLinkTag } from '../../nodes/index.js';
import type { MarkdownEmitterOptions } from '../MarkdownEmitter.js';
import { labelOf } from '../shownText.js';
import { escapeAddress, isScriptAddress, readLinkTarget } from './addresses.js';
import { codeIn, findCodeSpans } from './codeSpans.js';
import { type Atom, type Draft, MARK } from './Draft.js';
import { codeSpan, escapeCharacter, escapeText } from './escaping.js';
import { matchAt } from './scanning.js';

const ORDINARY = /[^\\`<![\]\uFDD0]+/y;
const PUNCTUATION = /[!-/:-@[-`{-~]/;
/** Narrower than CommonMark's, which would also take `<svg:path>`. */
const AUTOLINK =
  /<(?:(?:[a-z][a-z\d+.-]{1,31}:\/\/|mailto:|tel:|urn:)[!-;=?-_a-~\u00A1-\uFDCF]*|[a-z\d][\w.+-]*@[a-z\d]+(?:[.-][a-z\d]+){0,126})>/iy;
const HTML_START = /<(?:\/?[a-z][a-z\d-]*(?=[\s/>]|$)|!--)/iy;
/** Keeps the delimiters of two neighbouring code spans from becoming one run. */
const ZERO_WIDTH_SPACE = '&#8203;';

/** The Markdown for the prose of one paragraph, heading or cell. */
export function inlineMarkdown(text: string, draft: Draft, options: MarkdownEmitterOptions): string {
  const isOrdinary = matchAt(ORDINARY, text, 0)?.[0].length === text.length;
  return isOrdinary ? text : new InlineWriter(text, draft, options).write();
}

/**
 * Copies prose, emphasis and all. Every `<`, backtick and `](` in it is either understood and written in a form
 * that has one reading, or escaped, so that a renderer finds no HTML, code or link that we did not.
 */
class InlineWriter {
  private readonly _text: string;
  private readonly _draft: Draft;
  private readonly _options: MarkdownEmitterOptions;
  private readonly _spanEnds: Map<number, number>;
  private _openBrackets = 0;

  /** The output up to the end of the last code span or autolink, and the output since. */
  private _settled = '';
  private _prose = '';
  private _endsWithSpan = false;

  public constructor(text: string, draft: Draft, options: MarkdownEmitterOptions) {
    this._text = text;
    this._draft = draft;
    this._options = options;
    this._spanEnds = findCodeSpans(text);
  }

  public write(): string {
    for (let offset = 0; offset < this._text.length;) offset = this._writeAt(offset);
    return this._settled + this._prose;
  }

  /** Writes what starts at an offset, and returns the offset after it. */
  private _writeAt(offset: number): number {
    const text = this._text;
    const next = text.charAt(offset + 1);
    switch (text[offset]) {
      case '\\':
        if (PUNCTUATION.test(next)) return this._put(escapeCharacter(next), offset + 2);
        return this._put(next === '' || next === MARK ? '\\\\' : '\\', offset + 1);
      case '`':
        return this._writeBacktick(offset);
      case '<':
        return this._writeLessThan(offset);
      case '!':
        // Before a link tag it would make an image.
        return this._put(next === MARK ? '\\!' : '!', offset + 1);
      case '[':
        this._openBrackets++;
        return this._put('[', offset + 1);
      case ']':
        return this._writeClosingBracket(offset);
      case MARK: {
        const [atom, end] = this._draft.atomAt(text, offset);
        this._writeAtom(atom);
        return end;
      }
      default: {
        const words = matchAt(ORDINARY, text, offset)?.[0] ?? text[offset];
        return this._put(words, offset + words.length);
      }
    }
  }

  private _writeBacktick(offset: number): number {
    const end = this._spanEnds.get(offset);
    if (!end) return this._put(escapeCharacter('`'), offset + 1);
    this._writeCode(codeIn(this._draft, this._text.slice(offset, end)));
    return end;
  }

  private _writeLessThan(offset: number): number {
    const [autolink] = matchAt(AUTOLINK, this._text, offset) ?? [];
    if (autolink && !isScriptAddress(autolink.slice(1))) {
      this._settle(this._prose + autolink, false);
      return offset + autolink.length;
    }
    const isHtml = this._options.html === 'keep' && matchAt(HTML_START, this._text, offset);
    return this._put(isHtml ? '<' : escapeCharacter('<'), offset + 1);
  }

  private _writeClosingBracket(offset: number): number {
    const wasOpen = this._openBrackets > 0;
    if (wasOpen) this._openBrackets--;
    // What starts like a definition and has come here is none.
    if (this._text[offset + 1] === ':' && this._text[0] === '[') return this._put(']\\:', offset + 2);
    if (this._text[offset + 1] !== '(') return this._put(']', offset + 1);
    const target = wasOpen ? readLinkTarget(this._draft, this._text, offset + 2) : undefined;
    return target ? this._put(`](${target.markdown})`, target.end) : this._put(']\\(', offset + 2);
  }

  private _writeAtom(atom: Atom): void {
    if (atom.kind === 'link') this._writeLink(atom.node);
    else if (atom.kind === 'fence') this._writeCode(atom.written);
    else if (atom.kind === 'code') this._writeCode(atom.text);
    else
      this._prose +=
        atom.kind === 'html' && this._options.html === 'keep' ? atom.text : escapeText(atom.text);
  }

  private _writeLink(link: DocLinkTag): void {
    const { codeDestination, urlDestination } = link;
    const address = codeDestination
      ? this._options.resolveLink?.(codeDestination)
      : urlDestination?.replace(/^www\./i, 'https://$&');
    const label = labelOf(link);
    if (address && !isScriptAddress(address)) {
      this._prose += '[';
      this._writeLabel(link.tagNameWithUpperCase === '@LINKCODE' ? ['', label.join('')] : label);
      this._prose += `](${escapeAddress(address)})`;
    } else if (codeDestination) {
      this._writeCode(label.join(''));
    } else {
      this._writeLabel(label);
    }
  }

  private _writeLabel(pieces: ReadonlyArray<string>): void {
    pieces.forEach((piece, index) => {
      // A definition's label ends at `]:` even within backticks.
      if (index % 2 === 1 && !piece.includes(']:')) this._writeCode(piece);
      else this._prose += escapeText(piece);
    });
  }

  private _writeCode(code: string): void {
    const before = this._prose === '' && this._endsWithSpan ? ZERO_WIDTH_SPACE : this._prose;
    this._settle(withoutBareAddressAtEnd(before) + codeSpan(code), true);
  }

  private _settle(markdown: string, endsWithSpan: boolean): void {
    this._settled += markdown;
    this._prose = '';
    this._endsWithSpan = endsWithSpan;
  }

  private _put(markdown: string, end: number): number {
    this._prose += markdown;
    return end;
  }
}

/** A renderer that links bare addresses would take a backtick after one for a part of it. */
function withoutBareAddressAtEnd(prose: string): string {
  const word = Math.max(prose.lastIndexOf(' '), prose.lastIndexOf('\n')) + 1;
  return prose.slice(0, word) + prose.slice(word).replace(/:(?=\/\/)|www(?=\.)/gi, '$&\\');
}
