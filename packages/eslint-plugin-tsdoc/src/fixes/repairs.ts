import { type AnyDocNode, DocNodeKind, type DocParamBlock, type ParserMessage } from '@tsdoc-kit/tsdoc';
import type { Span } from '../comments.js';
import { type CommentText, indexAfter, overlaps, spanOf } from '../reading/CommentText.js';
import { passagesOf } from '../reading/passages.js';
import { repairBlockHead } from './blocks.js';
import { repairCodeSpan, repairFence, repairUnfencedCode } from './code.js';
import type { Repair } from './edits.js';
import { repairHtmlTag } from './html.js';
import { repairBareLink, repairInheritDoc, repairLink } from './links.js';
import { repairMembers } from './members.js';
import { repairParameter } from './parameters.js';
import { repairProse } from './prose.js';
import { repairValue } from './values.js';

/** Strict TSDoc takes the end of an empty fence for code, and would pair its start with a fence that we add. */
const EMPTY_FENCE = /```\w*\r?\n[ \t*>]*```(?!\w)/;

function repairNode(text: CommentText, node: AnyDocNode): Repair | undefined {
  switch (node.kind) {
    case DocNodeKind.CodeSpan:
      return repairCodeSpan(text, node);
    case DocNodeKind.FencedCode:
      return repairFence(text, node);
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
function* findRepairs(text: CommentText, hasMessage: (span: Span) => boolean): Generator<Repair | undefined> {
  const { inheritDocTag } = text.tree;
  yield repairMembers(text);
  for (const block of text.blocks) {
    const head = { pos: spanOf(block).pos, end: spanOf(block.content).pos };
    if (head.pos >= text.soundEnd || !hasMessage(head)) continue;
    yield block.kind === DocNodeKind.ParamBlock
      ? repairParameter(text, block as DocParamBlock)
      : repairBlockHead(text, block);
  }
  if (inheritDocTag && spanOf(inheritDocTag).pos < text.soundEnd) yield repairInheritDoc(text, inheritDocTag);

  const passages = passagesOf(text, hasMessage);
  const hasEmptyFence = passages.length > 0 && EMPTY_FENCE.test(text.read(text.span));
  for (const passage of passages) {
    const { isForPeople, code, nodes, prose } = passage;
    const value = repairValue(text, passage);
    if (value) {
      yield value;
      continue;
    }
    const repairs = [
      code.some(hasMessage) && !hasEmptyFence ? repairUnfencedCode(text, code) : undefined,
      ...nodes.filter((node) => hasMessage(spanOf(node))).map((node) => repairNode(text, node)),
      ...repairProse(text, prose.filter(hasMessage)),
    ];
    for (const repair of repairs) {
      if (repair && !isForPeople)
        repair.suggestion ??= 'Write it as TSDoc, if no tool reads the text of this tag.';
      yield repair;
    }
  }
}

/** Finds for each message the repair, if any, that writes in strict TSDoc what the lenient tree says there. */
export function repairsFor(
  text: CommentText,
  messages: readonly ParserMessage[],
): Map<ParserMessage, Repair> {
  const repairs = new Map<ParserMessage, Repair>();
  if (messages.length === 0) return repairs;
  const places = messages
    .map(({ textRange: { pos } }) => ({ pos, end: pos + 1 }))
    .sort((a, b) => a.pos - b.pos);
  const covers: Array<Span & { repair: Repair }> = [];
  for (const repair of findRepairs(text, (span) => overlaps(places, span))) {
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
