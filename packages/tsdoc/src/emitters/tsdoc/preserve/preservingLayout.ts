// An edited tree is flattened into parts: block heads, paragraphs, fences and lifted tags. Parsed parts are
// copied from their source, and so is the spacing between two that were neighbours there. An unedited comment
// takes the same path, and comes out as it went in.
import { DocNodeKind } from '../../../configuration/DocNodeKind.js';
import type { DocComment, DocNode } from '../../../nodes/index.js';
import type { CommentSource } from '../../../tokenizer/CommentSource.js';
import { blocksInOrder } from './blockOrder.js';
import { escapedInline } from './escaping.js';
import { Framing, inNewFraming } from './Framing.js';
import { Joints } from './Joints.js';
import { withLiftedTags } from './liftedTags.js';
import { type Line, LineWriter } from './LineWriter.js';
import { Original } from './Original.js';
import { hasParts, isCustom, type Part, partsOf } from './parts.js';
import { PartWriter } from './PartWriter.js';
import { gapAfter, gapBefore, lineStartOf } from './spans.js';

/** A comment from its opener to its closer, in which only what was edited differs from its source. */
export function commentAsWritten(comment: DocComment): string {
  const source = comment._source;
  const original = new Original(comment);
  const content = [comment.summarySection, ...blocksInOrder(comment, original)].flatMap(partsOf);
  const parts = withLiftedTags(content, comment, original);
  if (!source) return inNewFraming(linesOf(parts, comment, new Joints(undefined, original, false)));

  const framing = new Framing(source);
  const isBlank = gapAfter(source, source.firstPosition).to === source.endOfInput;
  if (isBlank && parts.length === 0) return source.buffer.slice(source.start, source.end);
  const joints = new Joints(source, original, framing.isOneLine);
  return framing.around(linesOf(parts, comment, joints, isBlank ? undefined : source));
}

/** Any other node, as lines without framing. */
export function nodeAsWritten(node: DocNode): string {
  if (node.kind === DocNodeKind.SoftBreak) return '\n';
  if (!hasParts(node) && !isCustom(node)) {
    return (
      node._source?.text(node._from, node._to) ??
      escapedInline(node, node.configuration.dialect).replaceAll('*/', '*\\/')
    );
  }
  const lines = linesOf(partsOf(node), node, new Joints(undefined, new Original(undefined), false));
  return lines.map(({ text }) => text).join('\n');
}

/** The lines of some parts, and the blank lines at both ends of the comment that they are an edit of. */
function linesOf(parts: readonly Part[], root: DocNode, joints: Joints, home?: CommentSource): Line[] {
  const lines = new LineWriter(home);
  const writer = new PartWriter(lines, root.configuration.dialect);
  if (home) {
    const leading = gapAfter(home, home.firstPosition);
    lines.copy({ ...leading, to: lineStartOf(home, leading.to) });
  }
  for (const part of parts) writer.write(joints.before(part), part);
  if (home && parts.length > 0) lines.copyLineEnds(gapBefore(home, home.endOfInput));
  return lines.finish();
}
