import { type DocExcerpt, type DocParamBlock, ExcerptKind } from '@tsdoc-kit/tsdoc';

/** A name that a `@param` or `@typeParam` block describes. */
export interface Entry {
  block: DocParamBlock;
  /** The whole name, such as `pump.rate`. */
  name: string;
  /** The parameter that it belongs to, such as `pump`. */
  root: string;
  /** Where the name stands, if it is not the first of its block. */
  offset?: number;
}

const FURTHER_NAME = /[ \t]*,[ \t]*([\p{ID_Start}$_][\p{ID_Continue}$]*)/uy;

/** The names in a list of blocks. JSDoc lets one block have several, as in `@template Key, Value`. */
export function entriesOf(blocks: ReadonlyArray<DocParamBlock>, text: string): Entry[] {
  const entries: Entry[] = [];
  for (const block of blocks) {
    const name = block.parameterName;
    if (name === '') continue;
    entries.push({ block, name, root: name.split(/[.[]/, 1)[0] });
    const contentStart = block.content.textRange?.pos;
    if (contentStart === undefined || !text.endsWith(name, contentStart)) continue;
    FURTHER_NAME.lastIndex = contentStart;
    for (let match; (match = FURTHER_NAME.exec(text));) {
      entries.push({
        block,
        name: match[1],
        root: match[1],
        offset: FURTHER_NAME.lastIndex - match[1].length,
      });
    }
  }
  return entries;
}

/** The offset of an entry's name in the text that was parsed. */
export function offsetOf({ block, offset }: Entry): number {
  const excerpts = block.getChildNodes() as DocExcerpt[];
  const name = excerpts.find(({ excerptKind }) => excerptKind === ExcerptKind.ParamBlock_ParameterName);
  return offset ?? name!.content.getContainingTextRange().pos;
}
