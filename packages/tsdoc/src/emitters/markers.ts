import type { Leaf } from '../markdown/Leaf.js';
import { CODE_INDENT, type Container } from '../markdown/Line.js';

/** The finished lines of a section. */
export interface Body {
  readonly lines: readonly string[];
  /** Whether they start with a paragraph, before which more words can be put. */
  readonly startsWithProse: boolean;
}

/** The lines of some leaves, each after the markers of all its containers, with no needless blank ones. */
export function withMarkers(
  leaves: readonly Leaf[],
  markerOf: (container: Container) => string,
  linesOf: (leaf: Leaf, previous: Leaf | undefined) => readonly string[],
): Body {
  const lines: string[] = [];
  const margins = new Map<Container, string>();
  const prefixFor = (container: Container): string => {
    const margin = margins.get(container);
    if (margin) return margin;
    const { kind, marker } = container;
    margins.set(
      container,
      kind === 'quotation' ? '> ' : ' '.repeat(kind === 'item' ? marker.length + 1 : CODE_INDENT),
    );
    return `${markerOf(container)} `;
  };

  let startsWithProse = false;
  leaves.forEach((leaf, index) => {
    for (const text of linesOf(leaf, leaves[index - 1])) {
      const prefix = leaf.containers.map(prefixFor).join('');
      const line = text ? prefix + text : prefix.trimEnd();
      const isProse = leaf.kind === 'paragraph' || (leaf.kind === 'code' && leaf.form === 'value');
      if (lines.length === 0) startsWithProse = isProse && !prefix;
      if (line || lines.at(-1) || leaf.kind !== 'blank') lines.push(line);
    }
  });
  if (lines.at(-1) === '') lines.pop();
  return { lines, startsWithProse };
}
