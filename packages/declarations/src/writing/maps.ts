// Keeps a declaration map true while the comments of its file change their length.
import path from 'node:path';
import { unescape } from 'node:querystring';
import { Lines } from '@tsdoc-kit/rules';
import type { Range } from '@tsdoc-kit/tsdoc/internal';
import { type FileSystem, installedFolderOf } from '@tsdoc-kit/workspace';
import type { PlannedFile } from '../plan/PlannedFile.js';
import { MapFile } from './MapFile.js';
import { fittedMappings, movedMappings } from './mappings.js';
import { readAgain } from './saveShared.js';

const ADDRESS = /^\/\/[#@] sourceMappingURL=(\S+)\s*$/dm;
const INLINE = /^data:[^,]*;base64,/;

/** The texts that a map goes through. */
export interface MapChange {
  before: string;
  /** While its file is being replaced. */
  during: string;
  after: string;
}

/** What the last line of a file gives as its map. */
function addressIn(text: string): (Range & { address: string }) | undefined {
  const lastLineAt = text.trimEnd().lastIndexOf('\n') + 1;
  const match = ADDRESS.exec(text.slice(lastLineAt));
  if (!match) return undefined;
  const [pos, end] = match.indices![1]!.map((offset) => lastLineAt + offset);
  return { pos, end, address: match[1] };
}

function reportBroken(planned: PlannedFile, name: string): 'broken' {
  const message = `${name} is no source map that can be kept true, so this file is left; build again, or remove the map.`;
  planned.report('declaration-map', 'error', message);
  return 'broken';
}

/** The map of a declaration file, if that is a file too. */
export function mapPathOf(files: FileSystem, filePath: string): string | undefined {
  const address = addressIn(files.tryRead(filePath) ?? '')?.address ?? '';
  if (INLINE.test(address)) return undefined;
  const names = [address, unescape(address), `${path.basename(filePath)}.map`];
  return names
    .map((name) => path.resolve(filePath, '..', name))
    .find((candidate) => files.statusOf(candidate)?.isFile);
}

/** Follows the edits of a file in a map within it, which becomes a further edit. */
export function followInInlineMap(planned: PlannedFile): 'broken' | undefined {
  const { text } = planned.stored;
  const place = addressIn(text);
  const [prefix] = INLINE.exec(place?.address ?? '') ?? [];
  if (!place || !prefix || planned.edits.length === 0) return undefined;
  const map = MapFile.parse(Buffer.from(place.address.slice(prefix.length), 'base64').toString());
  if (!map) return reportBroken(planned, 'Its last line');
  const moved = map.textWith(movedMappings(map.mappingsFor(text), planned));
  planned.edit({ pos: place.pos, end: place.end, text: prefix + Buffer.from(moved).toString('base64') });
  return undefined;
}

/** What has to become of a map, if anything, so that it is true for a file after any edits. */
export function changeOfMap(
  files: FileSystem,
  mapPath: string,
  planned: PlannedFile,
): MapChange | 'broken' | undefined {
  const { filePath, stored, edits } = planned;
  const before = installedFolderOf(files.realPathOf(mapPath)) ? undefined : readAgain(files, mapPath)?.text;
  const map = MapFile.parse(before ?? '');
  if (!before || !map) return edits.length > 0 ? reportBroken(planned, files.nameOf(mapPath)) : undefined;
  // Another run has replaced the file, so the map may be for its new text already.
  if (readAgain(files, filePath)?.text !== stored.text) return undefined;

  const written = map.mappingsFor(stored.text);
  const sourcePath = map.sourceFrom(mapPath);
  const source = sourcePath && files.tryRead(sourcePath);
  const fitted = source ? fittedMappings(written, new Lines(stored.text), new Lines(source)) : written;
  if (fitted === undefined) {
    const message = `${files.nameOf(mapPath)} does not match this file, so editors go to wrong places; remove both, and build in full.`;
    planned.report('declaration-map', 'warn', message);
  }
  const mappings = movedMappings(fitted ?? written, planned);
  const after = map.textWith(mappings);
  const during =
    edits.length > 0 ? map.textWith(fitted ?? written, { declarations: planned.text, mappings }) : after;
  return after === before ? undefined : { before, during, after };
}
