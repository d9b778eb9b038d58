import type { Block, Leaf } from './BlockReader.js';
import { startsLikeDefinition } from './definitions.js';
import type { Container } from './Line.js';

/** Finished lines. */
export interface Passage {
  readonly lines: ReadonlyArray<string>;
  /** Whether they start with a paragraph, before which more words can be put. */
  readonly startsWithProse: boolean;
}

/** The lines of some blocks, each after the markers of all its containers, with no needless blank ones. */
export function withMarkers(
  blocks: ReadonlyArray<Block>,
  linesOf: (leaf: Leaf, previousLine: string | undefined) => ReadonlyArray<string>,
): Passage {
  const lines: string[] = [];
  const started = new Set<Container>();
  let startsWithProse = false;
  for (const { containers, leaf } of blocks) {
    for (const text of linesOf(leaf, lines.at(-1))) {
      const prefix = containers.map((container) => prefixFor(container, started)).join('');
      const line = text ? prefix + text : prefix.trimEnd();
      if (lines.length === 0) {
        startsWithProse = leaf.kind === 'paragraph' && !prefix && !startsLikeDefinition(text);
      }
      if (line || lines.at(-1) || leaf.kind !== 'blank') lines.push(line);
    }
  }
  if (lines.at(-1) === '') lines.pop();
  return { lines, startsWithProse };
}

function prefixFor(container: Container, started: Set<Container>): string {
  const { marker } = container;
  if (marker !== '>' && started.has(container)) return ' '.repeat(marker.length + 1);
  started.add(container);
  return `${marker} `;
}
