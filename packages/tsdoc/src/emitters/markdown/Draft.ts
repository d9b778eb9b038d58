import { DocNodeKind } from '../../configuration/DocNodeKind.js';
import type {
  AnyDocNode,
  DocCodeSpan,
  DocFencedCode,
  DocLinkTag,
  DocNode,
  DocParagraph,
} from '../../nodes/index.js';
import { isBlank } from '../../transforms/isBlank.js';
import { walk } from '../../transforms/walk.js';
import { isPrivate } from '../outline.js';
import { labelOf, oneLine, shownContent, writtenText } from '../shownText.js';
import { backticksAround, inlineAsTsdoc } from '../tsdoc/inline.js';

/** Something that Markdown must not look into. Within code it shows as `written`. */
export type Atom = { readonly written: string } & (
  | { readonly kind: 'text' | 'code' | 'html'; readonly text: string }
  | { readonly kind: 'link'; readonly node: DocLinkTag }
  | { readonly kind: 'fence'; readonly node: DocFencedCode }
);

/** A noncharacter, which Unicode sets aside for such uses. `placeholder = MARK index ";"` */
export const MARK = '\uFDD0';
const PLACEHOLDER = /\uFDD0(\d+);/g;

/** The line ends of Markdown. A carriage return alone is none to TSDoc. */
export const LINE_END = /\r\n?|\n/;

/** An escape that the parser left in prose is none, as in a lenient `\d\.\d`; but TSDoc knows no `\_`. */
const LITERAL_IN_PROSE = /\\[!-/:-@[-^`{-~]|\uFDD0/g;

/** The Markdown that an author wrote in a part of a comment, with a placeholder for each {@link Atom}. */
export class Draft {
  public readonly lines: string[] = [''];
  /** The names of its HTML end tags. */
  public readonly closedElements = new Set<string>();
  private readonly _atoms: Atom[] = [];
  /** The placeholder of each literal. There are few, and a text may repeat them millions of times. */
  private _literals: Record<string, string> | undefined = undefined;
  private _owesBlankLine = false;
  /** Whether the current line has a node that shows nothing, such as `{@label}`. */
  private _hidesNode = false;
  /** The nodes of the current paragraph whose spacing only parts them from a tag. */
  private _afterTags: ReadonlySet<DocNode> | undefined = undefined;

  public constructor(root: DocNode) {
    walk(root, {
      enter: (node) => this._enter(node),
      leave: (node) => void (this._owesBlankLine ||= node.kind === DocNodeKind.Paragraph),
    });
    // The space after a block's tag is no indentation.
    if (root.kind === DocNodeKind.Section && root.parent && 'blockTag' in root.parent) {
      this.lines[0] = this.lines[0].trimStart();
    }
  }

  /** Keeps an atom, and returns its placeholder. */
  public hold(atom: Atom): string {
    return `${MARK}${this._atoms.push(atom) - 1};`;
  }

  /** The atom whose placeholder starts at an offset, and the offset after the placeholder. */
  public atomAt(text: string, offset: number): [atom: Atom, end: number] {
    const end = text.indexOf(';', offset);
    return [this._atoms[Number(text.slice(offset + 1, end))], end + 1];
  }

  /** A line without the fence that ends it, and that fence. */
  public splitOffFence(line: string): [words: string, fence?: DocFencedCode] {
    const offset = line.lastIndexOf(MARK);
    const atom = offset < 0 ? undefined : this.atomAt(line, offset)[0];
    return atom?.kind === 'fence' ? [line.slice(0, offset).trimEnd(), atom.node] : [line];
  }

  /** Whether a text holds a link tag. */
  public hasLink(text: string): boolean {
    return [...text.matchAll(PLACEHOLDER)].some(([, index]) => this._atoms[Number(index)].kind === 'link');
  }

  /** A text with something in place of each atom. */
  public withAtoms(text: string, textOf: (atom: Atom, placeholder: string) => string): string {
    return text.replace(PLACEHOLDER, (placeholder, index) => textOf(this._atoms[index], placeholder));
  }

  /** A text with its atoms as they were written. */
  public asWritten(text: string): string {
    return this.withAtoms(text, ({ written }) => written);
  }

  private _enter(node: AnyDocNode): 'skip' | undefined {
    switch (node.kind) {
      case DocNodeKind.PlainText: {
        const words = this._afterTags?.has(node) ? node.text.trimStart() : node.text;
        this._add(words.replace(LITERAL_IN_PROSE, (text) => this._literal(text)));
        break;
      }
      case DocNodeKind.SoftBreak:
        this._endLine();
        break;
      case DocNodeKind.BlockTag:
      case DocNodeKind.ErrorText:
      case DocNodeKind.EscapedText:
        this._addWritten(inlineAsTsdoc(node));
        break;
      case DocNodeKind.CodeSpan:
        this._addCodeSpan(node);
        break;
      case DocNodeKind.FencedCode:
        this._addFence(node);
        break;
      case DocNodeKind.HtmlStartTag:
      case DocNodeKind.HtmlEndTag:
        if (node.kind === DocNodeKind.HtmlEndTag) this.closedElements.add(node.name);
        this._addAtom('html', node, oneLine(writtenText(node)));
        break;
      case DocNodeKind.InlineTag:
        this._addAtom(node.tagNameWithUpperCase === '@CODE' ? 'code' : 'text', node, shownContent(node));
        break;
      case DocNodeKind.LinkTag:
        if (labelOf(node).join('').trim())
          this._add(this.hold({ kind: 'link', node, written: writtenText(node) }));
        else this._addAtom('text', node, oneLine(writtenText(node)));
        break;
      case DocNodeKind.DeclarationReference:
      case DocNodeKind.HtmlAttribute:
      case DocNodeKind.MemberReference:
      case DocNodeKind.MemberIdentifier:
      case DocNodeKind.MemberSymbol:
      case DocNodeKind.MemberSelector:
        this._addAtom('code', node, inlineAsTsdoc(node));
        break;
      case DocNodeKind.InheritDocTag:
        break;
      case DocNodeKind.Paragraph:
        this._owesBlankLine ||= this.lines.at(-1) !== '';
        this._afterTags = nodesAfterLeadingTags(node);
        return undefined;
      default:
        return isPrivate(node) ? 'skip' : undefined;
    }
    return 'skip';
  }

  /** Strict TSDoc misreads spans that cross lines or have longer delimiters, so backticks are paired anew. */
  private _addCodeSpan(span: DocCodeSpan): void {
    const written = span.textRange && writtenText(span);
    if (written && !LINE_END.test(written)) this._addWritten(written);
    else this._addAtom('code', span, span.code);
  }

  /** What precedes a parsed fence on its line decides which list item or quotation it is in. */
  private _addFence(node: DocFencedCode): void {
    const backticks = backticksAround(node.code, 3);
    const written = writtenText(node).trimEnd() || `${backticks}${node.language}\n${node.code}\n${backticks}`;
    this._owesBlankLine = !node.textRange;
    this._add(`${this.hold({ kind: 'fence', node, written })}\n`);
  }

  private _addAtom(kind: 'text' | 'code' | 'html', node: DocNode, text: string): void {
    if (text) this._add(this.hold({ kind, text, written: writtenText(node) }));
    else this._hidesNode = true;
  }

  /** A line that only looks blank must not end its paragraph. The first is kept, as the line of a block's tag. */
  private _endLine(): void {
    const { lines } = this;
    if (this._hidesNode && lines.length > 1 && !lines[lines.length - 1].trim()) lines[lines.length - 1] = '';
    else this._add('\n');
    this._hidesNode = false;
  }

  private _addWritten(text: string): void {
    this._add(text.replaceAll(MARK, () => this._literal(MARK)));
  }

  private _literal(text: string): string {
    return ((this._literals ??= {})[text] ??= this.hold({ kind: 'text', text, written: text }));
  }

  private _add(text: string): void {
    const { lines } = this;
    // A parsed paragraph ends with its own blank lines, and a built one with none.
    if (this._owesBlankLine) {
      if (lines.at(-1)?.trim()) lines.push('');
      if (lines.at(-2)?.trim()) lines.push('');
      this._owesBlankLine = false;
    }
    if (text === '\n') return void lines.push('');
    if (!LINE_END.test(text)) return void (lines[lines.length - 1] += text);
    const [first, ...others] = text.split(LINE_END);
    lines[lines.length - 1] += first;
    for (const line of others) lines.push(line);
  }
}

/** What follows each modifier or inheritDoc tag at the start of a line. The spacing there is no indentation. */
function nodesAfterLeadingTags({ nodes, _lifted: tags }: DocParagraph): Set<DocNode> | undefined {
  if (!tags) return undefined;
  const tagEnds = new Set(tags.map((tag) => tag._to));
  const found = new Set<DocNode>();
  let atLineStart = true;
  for (const node of nodes) {
    if (atLineStart && tagEnds.has(node._from)) found.add(node);
    atLineStart = node.kind === DocNodeKind.SoftBreak || (atLineStart && isBlank(node));
  }
  return found;
}
