import { isAsciiLetter } from '../text/characters.js';

interface Entry<Value> {
  readonly name: string;
  value: Value;
  readonly next: Entry<Value> | undefined;
}

function fold(code: number): number {
  return isAsciiLetter(code) ? code | 0x20 : code;
}

/** The length, the first letter and the last two tell nearly all tags apart, and need no loop. */
function hash(text: string, from: number, to: number): number {
  const letter = (at: number): number => text.charCodeAt(at) & 0x1f;
  return ((to - from) << 15) | (letter(from + 1) << 10) | (letter(to - 2) << 5) | letter(to - 1);
}

function isSameName(name: string, text: string, from: number, to: number): boolean {
  if (name.length !== to - from) return false;
  for (let at = from; at < to; at++) {
    const code = text.charCodeAt(at);
    const expected = name.charCodeAt(at - from);
    if (code !== expected && fold(code) !== fold(expected)) return false;
  }
  return true;
}

/**
 * A map from tag names, in any letter case. A `Map` would need each name that the parser meets to be put in
 * capitals and hashed by the engine, which the benchmark shows to cost more than parsing the tag.
 */
export class TagTable<Value> {
  private readonly _entriesByHash = new Map<number, Entry<Value>>();

  /** The value for a name, which may be a part of a longer text. */
  public get(text: string, from = 0, to = text.length): Value | undefined {
    return this._entry(text, from, to)?.value;
  }

  public set(name: string, value: Value): void {
    const entry = this._entry(name, 0, name.length);
    const key = hash(name, 0, name.length);
    if (entry) entry.value = value;
    else this._entriesByHash.set(key, { name, value, next: this._entriesByHash.get(key) });
  }

  public clear(): void {
    this._entriesByHash.clear();
  }

  private _entry(text: string, from: number, to: number): Entry<Value> | undefined {
    let entry = this._entriesByHash.get(hash(text, from, to));
    while (entry && !isSameName(entry.name, text, from, to)) entry = entry.next;
    return entry;
  }
}
