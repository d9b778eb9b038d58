import { DocNodeKind, type DocParamBlock, ExcerptKind } from '@tsdoc-kit/tsdoc';
import type { Span } from '../comments.js';
import { type CommentText, excerptsOf, spanOf } from '../reading/CommentText.js';
import { asInlineCode } from './code.js';
import { type Edit, insert, type Repair, replace } from './edits.js';

/** The parts of a parameter block before its description. */
export interface Head extends Span {
  tag: Span;
  name: Span;
  /** The end of the name with its brackets and any type after it. */
  notationEnd: number;
  /** A hyphen, or a colon or dash in its place. */
  separator: Span | undefined;
}

/** A name that strict TSDoc accepts. */
export const PLAIN_NAME = /^[A-Za-z_$][\w$]*$/;
/** What may follow a name: in brackets a default value or the closing one, and else a type. */
const REST_OF_BRACKETS = /[\s*]*[=\]]/y;
const TYPE = /[\s*]*\{/y;
const QUESTION_MARK = /\?\s/y;
const FIRST_WORD = /^(?:[A-Z][a-z]*|the|an)$/;
/** How much of the code after a comment is searched for a parameter's name. */
const SIGNATURE_LENGTH = 500;
const DECLARED_NAME = /\b\w+(?=\s*[?:=,)])/g;
const DEFAULT_STATED = /\bdefaults?(?: value)?(?: to| is|:)? `?/gi;
const MARKDOWN_BLOCK = /^\s*(?:[-+*>|#]|\d+[.)]) /;

/** The head of a block that has a name; `undefined` if the name runs on, as in `@template K, V` and `[a b]`. */
export function headOf(text: CommentText, block: DocParamBlock): Head | undefined {
  const [name] = excerptsOf(block, ExcerptKind.ParamBlock_ParameterName);
  const [separator] = excerptsOf(block, ExcerptKind.ParamBlock_Hyphen);
  const notation = excerptsOf(block, ExcerptKind.NonstandardText).at(-1);
  const notationEnd = notation && notation.pos >= name.end ? text.visibleEnd(notation) : name.end;
  const endsHere = notationEnd === text.lineAt(notationEnd).end || /\s/.test(text.source[notationEnd]);
  if (!separator && !endsHere) return undefined;
  if (notationEnd > name.end && !text.match(block.isOptional ? REST_OF_BRACKETS : TYPE, name.end))
    return undefined;
  const tag = spanOf(block.blockTag);
  return { pos: tag.pos, end: separator?.end ?? notationEnd, tag, name, notationEnd, separator };
}

/** Whether a description says "Defaults to 4" or the like already. */
function statesDefault(description: string, value: string): boolean {
  return Array.from(description.matchAll(DEFAULT_STATED)).some(({ 0: words, index }) => {
    const pos = index + words.length;
    return (
      description.startsWith(value, pos) &&
      !/^\.?\w/.test(description.slice(pos + value.length, pos + value.length + 2))
    );
  });
}

/** Says in words what `[name=default]` said: after the first paragraph if that can take it, else before. */
export function keepDefault(text: CommentText, block: DocParamBlock, head: Head): Edit[] {
  if (!block.defaultValue || statesDefault(text.read(spanOf(block.content)), block.defaultValue)) return [];
  const value = asInlineCode(block.defaultValue);
  const [first] = block.content.nodes;
  const nodes = first?.kind === DocNodeKind.Paragraph ? first.getChildNodes() : [];
  const last = nodes.findLast((node) => text.read(spanOf(node)).trim() !== '');
  const end = last ? text.visibleEnd(spanOf(last)) : head.end;
  const hasMarkup = text.linesIn({ pos: head.end, end }).some((line) => MARKDOWN_BLOCK.test(text.read(line)));
  const mark = text.source[end - 1];
  if (!last || hasMarkup || mark === ':' || mark === '\\')
    return [insert(head.end, ` Defaults to ${value}.`)];
  return [insert(end, '.!?'.includes(mark) ? ` Defaults to ${value}.` : ` (default: ${value})`)];
}

function addHyphen(text: CommentText, { notationEnd, separator }: Head): Edit[] {
  if (!separator) return [insert(notationEnd, ' -')];
  if (text.read(separator) === '-') return [];
  return [replace(separator, separator.pos === notationEnd ? ' -' : '-')];
}

/** The edits that make a head `@param name -`. Outside TypeScript its type and brackets stay. */
export function headEdits(text: CommentText, block: DocParamBlock, head: Head): Edit[] {
  const { tag, name, notationEnd } = head;
  if (!text.isTypeScript)
    return [...(text.source[tag.end] === '{' ? [insert(tag.end, ' ')] : []), ...addHyphen(text, head)];
  const hasNotationBefore = text.visibleEnd({ pos: tag.end, end: name.pos }) > tag.end;
  return [
    ...(hasNotationBefore ? [replace({ pos: tag.end, end: name.pos }, ' ')] : []),
    replace({ pos: name.end, end: notationEnd }),
    ...addHyphen(text, head),
    ...keepDefault(text, block, head),
  ];
}

/** In `@param The depth`, the name was left out. */
function mayBeDescription(text: CommentText, block: DocParamBlock, head: Head): boolean {
  const name = block.parameterName;
  const isParam = text.standardName(block.blockTag) === '@param';
  if (!isParam || head.end > head.name.end || !FIRST_WORD.test(name)) return false;
  const code = text.read({ pos: text.span.end, end: text.span.end + SIGNATURE_LENGTH });
  return !code.match(DECLARED_NAME)?.includes(name);
}

/** Gives each name of `@template K, V` a block. Whose a description after them would be is not known. */
function splitNames(text: CommentText, block: DocParamBlock): Repair | undefined {
  const tag = spanOf(block.blockTag);
  const names = { pos: tag.end, end: text.visibleEnd(spanOf(block)) };
  const written = text.read(names).split(',');
  const isList = written.length > 1 && written.every((name) => PLAIN_NAME.test(name.replace(/^[ \t]+/, '')));
  if (!isList || !text.isTypeScript || text.standardName(block.blockTag) !== '@typeParam') return undefined;
  const blocks = written.map((name) => ` ${name.trim()} -`).join(text.lineBreak + text.read(tag));
  return { covers: [tag], edits: [replace(names, blocks)] };
}

/** Drops the mark of `@param depth? Text`, which the signature has too. A later pass adds any hyphen. */
function dropQuestionMark(text: CommentText, block: DocParamBlock): Repair | undefined {
  const [name] = excerptsOf(block, ExcerptKind.ParamBlock_ParameterName);
  if (!name || !text.isTypeScript || !text.match(QUESTION_MARK, name.end)) return undefined;
  return { covers: [spanOf(block.blockTag)], edits: [replace({ pos: name.end, end: name.end + 1 })] };
}

/** Brings the head of a `@param` or `@typeParam` with a plain name into TSDoc's form. */
export function repairParameter(text: CommentText, block: DocParamBlock): Repair | undefined {
  const head = PLAIN_NAME.test(block.parameterName) && headOf(text, block);
  if (!head) return splitNames(text, block) ?? dropQuestionMark(text, block);
  const suggestion = mayBeDescription(text, block, head)
    ? `Take "${block.parameterName}" for the name.`
    : undefined;
  return { covers: [text.isTypeScript ? head : head.tag], edits: headEdits(text, block, head), suggestion };
}
