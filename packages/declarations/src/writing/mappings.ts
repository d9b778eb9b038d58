// Moves the positions in a declaration map when the comments of its file change their length.
import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import { Lines } from '@tsdoc-kit/rules';
import type { PlannedFile } from '../plan/PlannedFile.js';

/** A segment, and its line in the declaration file, counted from 0. */
type Mapping = [line: number, segment: SourceMapSegment];

function decoded(mappings: string): Mapping[] {
  return decode(mappings).flatMap((segments, line) => segments.map((segment): Mapping => [line, segment]));
}

function encoded(mappings: Mapping[]): string {
  const lines: SourceMapSegment[][] = [];
  for (const [line, segment] of mappings) {
    while (lines.length <= line) lines.push([]);
    lines[line].push(segment);
  }
  return encode(lines);
}

/** The end of the doc comment that starts at an offset, if one does. */
function commentEndIn({ text }: Lines, offset: number): number | undefined {
  return offset >= 0 && text.startsWith('/**', offset) ? text.indexOf('*/', offset + 2) + 2 : undefined;
}

/** The mappings of a file after its edits. */
export function movedMappings(mappings: string, planned: PlannedFile): string {
  if (planned.edits.length === 0) return mappings;
  const [before, after] = [new Lines(planned.stored.text), new Lines(planned.text)];
  return encoded(
    decoded(mappings)
      .filter(([line]) => line < before.starts.length)
      .map(([index, segment]) => {
        const { line, column } = after.positionAt(planned.moved(before.starts[index] + segment[0]));
        segment[0] = column - 1;
        return [line - 1, segment];
      }),
  );
}

/**
 * Fits mappings to a file whose comments had other lengths when they were made. The compiler maps the start
 * and the end of each comment, and the code between two comments never changes.
 *
 * @returns `undefined` if the file differs in more than that.
 */
export function fittedMappings(mappings: string, file: Lines, source: Lines): string | undefined {
  const all = decoded(mappings);
  const inSource = ([, [, , line, column]]: Mapping): number => source.starts[line!] + column!;
  // How far the end of the last comment has moved. Only what shares its line moves sideways.
  let shift = { line: 0, down: 0, right: 0 };
  let commentEnd: number | undefined;
  let hasMoved = false;
  for (const [index, mapping] of all.entries()) {
    const [line, segment] = mapping;
    if (commentEnd !== undefined) {
      const end = file.positionAt(commentEnd);
      shift = { line, down: end.line - 1 - line, right: end.column - 1 - segment[0] };
      hasMoved ||= shift.down !== 0 || shift.right !== 0;
    }
    mapping[0] += shift.down;
    if (line === shift.line) segment[0] += shift.right;
    const next = all[index + 1];
    const opensComment = next && commentEndIn(source, inSource(mapping)) === inSource(next);
    commentEnd = opensComment ? commentEndIn(file, file.starts[mapping[0]] + segment[0]) : undefined;
    if (opensComment && commentEnd === undefined) return undefined;
  }
  return hasMoved ? encoded(all) : mappings;
}
