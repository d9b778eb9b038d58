import { type AnyDocNode, DocNodeKind, type DocParamBlock, type ParserMessage } from '@tsdoc-kit/tsdoc';
import { indexAfter, overlaps, type Range } from '@tsdoc-kit/tsdoc/internal';
import { type CommentText, rangeOf } from '../prose/CommentText.js';
import { type Passage, passagesOf } from '../prose/passages.js';
import { repairBlockHead } from './blocks.js';
import { repairCodeSpan, repairFence, repairUnfencedCode } from './code.js';
import type { Repair } from './edits.js';
import { repairHtmlTag } from './html.js';
import { repairBareLink, repairInheritDoc, repairLink, repairSeeName } from './links.js';
import { repairMembers } from './members.js';
import { repairParameter } from './parameters.js';
import { repairHardBreak, repairProse } from './prose.js';
import { repairQuotations } from './quotations.js';

/**
 * Strict TSDoc takes the end of an empty fence for code, and would pair its start with a fence that we add.
 */
const EMPTY_FENCE = /```\w*\r?\n[ \t*>]*```(?!\w)/;

function repairNode(text: CommentText, node: AnyDocNode, passage: Passage): Repair | undefined {
  switch (node.kind) {
    case DocNodeKind.CodeSpan:
      return repairCodeSpan(text, node);
    case DocNodeKind.FencedCode:
      return repairFence(text, node, passage);
    case DocNodeKind.LinkTag:
      return repairLink(text, node);
    case DocNodeKind.BlockTag:
      return repairBareLink(text, node);
    case DocNodeKind.HtmlStartTag:
      return repairHtmlTag(text, node);
    default:
      return undefined;
  }
}

/** The repairs for the parts of a comment that `hasMessage` picks. */
function* findRepairs(
  text: CommentText,
  hasMessage: (range: Range) => boolean,
): Generator<Repair | undefined> {
  const { inheritDocTag } = text.tree;
  yield repairMembers(text);
  for (const block of text.blocks) {
    const head = { pos: rangeOf(block).pos, end: rangeOf(block.content).pos };
    if (head.pos >= text.soundEnd || !hasMessage(head)) continue;
    yield block.kind === DocNodeKind.ParamBlock
      ? repairParameter(text, block as DocParamBlock)
      : repairBlockHead(text, block);
  }
  const inherits =
    inheritDocTag && rangeOf(inheritDocTag).pos < text.soundEnd && repairInheritDoc(text, inheritDocTag);
  if (inherits) yield inherits;

  const passages = passagesOf(text, hasMessage);
  const hasEmptyFence = passages.length > 0 && EMPTY_FENCE.test(text.read(text.range));
  for (const passage of passages) {
    const { code, nodes, prose, hardBreaks } = passage;
    const link = repairSeeName(text, passage);
    yield link;
    if (code.some(hasMessage) && !hasEmptyFence) yield repairUnfencedCode(text, code);
    for (const node of nodes) if (hasMessage(rangeOf(node))) yield repairNode(text, node, passage);
    for (const backslash of hardBreaks) yield repairHardBreak(text, backslash);
    yield* repairQuotations(text, passage);
    const isFree = (range: Range): boolean => !link && !(inherits && overlaps(inherits.covers, range));
    yield* repairProse(
      text,
      prose.filter((range) => hasMessage(range) && isFree(range)),
    );
  }
}

/**
 * Finds for each message the repair, if any, that writes in strict TSDoc what the lenient tree says there.
 */
export function repairsFor(
  text: CommentText,
  messages: readonly ParserMessage[],
): Map<ParserMessage, Repair> {
  const repairs = new Map<ParserMessage, Repair>();
  if (messages.length === 0) return repairs;
  const places = messages
    .map(({ textRange: { pos } }) => ({ pos, end: pos + 1 }))
    .sort((a, b) => a.pos - b.pos);
  const covers: Array<Range & { repair: Repair }> = [];
  for (const repair of findRepairs(text, (range) => overlaps(places, range))) {
    if (repair) for (const { pos, end } of repair.covers) covers.push({ pos, end, repair });
  }
  covers.sort((a, b) => a.pos - b.pos);
  for (const message of messages) {
    const { pos } = message.textRange;
    const cover = covers[indexAfter(covers, pos)];
    if (cover?.pos <= pos) repairs.set(message, cover.repair);
  }
  return repairs;
}
