// An edited tree is flattened into segments: block heads, paragraphs, fences and lifted tags. Parsed segments are
// copied from their source, and so is the spacing between two that were neighbours there. An unedited comment
// takes the same path, and comes out as it went in.
import { DocNodeKind } from '../../../configuration/DocNodeKind.js';
import type { DocComment, DocNode } from '../../../nodes/index.js';
import type { CommentSource } from '../../../tokenizer/CommentSource.js';
import { blocksInOrder } from './blockOrder.js';
import { escapedInline } from './escaping.js';
import { Framing, inNewFraming } from './Framing.js';
import { SpacingChooser } from './SpacingChooser.js';
import { withLiftedTags } from './liftedTags.js';
import { type OutputLine, LineWriter } from './LineWriter.js';
import { Original } from './Original.js';
import { hasSegments, isCustom, type Segment, segmentsOf } from './segments.js';
import { SegmentWriter } from './SegmentWriter.js';
import { gapAfter, gapBefore, lineStartOf } from './gaps.js';

/** A comment from its opener to its closer, in which only what was edited differs from its source. */
export function commentAsWritten(comment: DocComment): string {
  const source = comment._source;
  const original = new Original(comment);
  const content = [comment.summarySection, ...blocksInOrder(comment, original)].flatMap(segmentsOf);
  const segments = withLiftedTags(content, comment, original);
  if (!source)
    return inNewFraming(linesOf(segments, comment, new SpacingChooser(undefined, original, false)));

  const framing = new Framing(source);
  const isBlank = gapAfter(source, source.firstPosition).to === source.endOfInput;
  if (isBlank && segments.length === 0) return source.buffer.slice(source.start, source.end);
  const chooser = new SpacingChooser(source, original, framing.isOneLine);
  return framing.around(linesOf(segments, comment, chooser, isBlank ? undefined : source));
}

/** Any other node, as lines without framing. */
export function nodeAsWritten(node: DocNode): string {
  if (node.kind === DocNodeKind.SoftBreak) return '\n';
  if (!hasSegments(node) && !isCustom(node)) {
    return (
      node._source?.text(node._from, node._to) ??
      escapedInline(node, node.configuration.dialect).replaceAll('*/', '*\\/')
    );
  }
  const lines = linesOf(
    segmentsOf(node),
    node,
    new SpacingChooser(undefined, new Original(undefined), false),
  );
  return lines.map(({ text }) => text).join('\n');
}

/** The lines of some segments, and the blank lines at both ends of the comment that they are an edit of. */
function linesOf(
  segments: readonly Segment[],
  root: DocNode,
  chooser: SpacingChooser,
  home?: CommentSource,
): OutputLine[] {
  const lines = new LineWriter(home);
  const writer = new SegmentWriter(lines, root.configuration.dialect);
  if (home) {
    const leading = gapAfter(home, home.firstPosition);
    lines.copy({ ...leading, to: lineStartOf(home, leading.to) });
  }
  for (const segment of segments) writer.write(chooser.before(segment), segment);
  if (home && segments.length > 0) lines.copyLineEnds(gapBefore(home, home.endOfInput));
  return lines.finish();
}
