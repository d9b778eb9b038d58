// Keeps a declaration map true while the comments of its file change their length.
import path from 'node:path';
import { unescape } from 'node:querystring';
import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import { Lines } from '@tsdoc-kit/rules';
import { type FileSystem, installedFolderOf, relativePath, unlessUnreadable } from '@tsdoc-kit/workspace';
import { Outcome } from './Outcome.js';

const ADDRESS = /^\/\/[#@] sourceMappingURL=(\S+)\s*$/dm;
const INLINE = /^data:[^,]*;base64,/;
const MAPPINGS = /(?<!\\)"mappings"\s*:\s*"([\w+/,;]*)"/dg;

function movedMappings(mappings: string, outcome: Outcome): string {
  const [before, after] = [new Lines(outcome.stored.text), new Lines(outcome.text)];
  const moved: SourceMapSegment[][] = [];
  for (const [index, segments] of decode(mappings).slice(0, before.starts.length).entries()) {
    for (const segment of segments) {
      const { line, column } = after.positionAt(outcome.moved(before.starts[index] + segment[0]));
      while (moved.length < line) moved.push([]);
      segment[0] = column - 1;
      moved[line - 1].push(segment);
    }
  }
  return encode(moved);
}

/** The text of a map, of which only the mappings differ; `undefined` if it is no plain map. */
function movedMap(text: string, outcome: Outcome): string | undefined {
  let mappings: unknown;
  try {
    ({ mappings } = JSON.parse(text));
  } catch {
    return undefined;
  }
  const match = [...text.matchAll(MAPPINGS)].find(([, written]) => written === mappings);
  const [pos, end] = match?.indices![1] ?? [];
  return match && text.slice(0, pos) + movedMappings(match[1], outcome) + text.slice(end);
}

function mapPathOf(files: FileSystem, filePath: string, address = ''): string | undefined {
  const names = [address, unescape(address), `${path.basename(filePath)}.map`];
  return names
    .map((name) => path.resolve(filePath, '..', name))
    .find((candidate) => files.statusOf(candidate)?.isFile);
}

/**
 * Follows the edits of a file in its map. One within the file becomes a further edit, and one beside it is
 * given. If the map cannot be kept true, that is reported, and the file is not to be written.
 */
export function followInMap(files: FileSystem, outcome: Outcome): { map?: Outcome; isTrue: boolean } {
  const { filePath, stored } = outcome;
  const lastLineAt = stored.text.trimEnd().lastIndexOf('\n') + 1;
  const match = ADDRESS.exec(stored.text.slice(lastLineAt));
  const [prefix] = INLINE.exec(match?.[1] ?? '') ?? [];
  function fail(name: string): { isTrue: false } {
    const message = `${name} is no source map that can be kept true, so this file is left; build again, or remove the map.`;
    outcome.report('declaration-map', 'error', message);
    return { isTrue: false };
  }

  if (match && prefix) {
    const text = movedMap(Buffer.from(match[1].slice(prefix.length), 'base64').toString(), outcome);
    if (text === undefined) return fail('Its last line');
    const [pos, end] = match.indices![1]!.map((offset) => lastLineAt + offset);
    outcome.edit({ pos, end, text: prefix + Buffer.from(text).toString('base64') });
    return { isTrue: true };
  }
  const mapPath = mapPathOf(files, filePath, match?.[1]);
  if (mapPath === undefined) return { isTrue: true };
  const old = installedFolderOf(files.realPathOf(mapPath))
    ? undefined
    : unlessUnreadable(() => files.read(mapPath));
  const text = old && movedMap(old.text, outcome);
  if (!old || text === undefined) return fail(relativePath(mapPath));
  const map = new Outcome(mapPath, old);
  map.edit({ pos: 0, end: old.text.length, text });
  return { map, isTrue: true };
}
