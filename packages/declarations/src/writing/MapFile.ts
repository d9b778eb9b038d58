// The text of a declaration map, of which only the mappings are ever changed.
import { createHash } from 'node:crypto';
import path from 'node:path';

/**
 * A file and its map cannot be replaced in one step. So the map first gains this field, with a hash of the
 * file's next text and the mappings for it. It then serves both texts, wherever a run is killed.
 */
const NEXT = 'x_tsdoc_kit_next';
const MAPPINGS = new RegExp(String.raw`(?<!\\)"mappings"\s*:\s*"([\w+/,;]*)"(?:,"${NEXT}":"[^"]*")?`, 'dg');

function hashOf(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

/** A source map without sections. */
export class MapFile {
  private readonly fields: Record<string, unknown>;
  private readonly match: RegExpExecArray;

  private constructor(fields: Record<string, unknown>, match: RegExpExecArray) {
    this.fields = fields;
    this.match = match;
  }

  /** Gives `undefined` for any other text. */
  static parse(text: string): MapFile | undefined {
    let fields: Record<string, unknown>;
    try {
      fields = Object(JSON.parse(text));
    } catch {
      return undefined;
    }
    const match = [...text.matchAll(MAPPINGS)].find(([, written]) => written === fields.mappings);
    return match && new MapFile(fields, match);
  }

  /** The path of its source, if it has only one. */
  sourceFrom(mapPath: string): string | undefined {
    const { sources, sourceRoot } = this.fields;
    if (!Array.isArray(sources) || sources.length !== 1) return undefined;
    return path.resolve(mapPath, '..', String(sourceRoot ?? ''), String(sources[0]));
  }

  /** The mappings that belong to a text of the declaration file. */
  mappingsFor(declarations: string): string {
    const next = this.fields[NEXT];
    const [hash, mappings] = typeof next === 'string' ? next.split(' ') : [];
    return hash && hash === hashOf(declarations) ? mappings : this.match[1];
  }

  /** Its text with other mappings and, if the declaration file is about to change, with those for then. */
  textWith(mappings: string, next?: { declarations: string; mappings: string }): string {
    const { input, indices } = this.match;
    const field = next ? `,"${NEXT}":"${hashOf(next.declarations)} ${next.mappings}"` : '';
    return `${input.slice(0, indices![1]![0])}${mappings}"${field}${input.slice(indices![0]![1])}`;
  }
}
