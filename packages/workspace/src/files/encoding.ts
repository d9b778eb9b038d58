// Bytes to text and back, without loss.
import { isUtf8 } from 'node:buffer';

/** How a text was stored. */
export interface Encoding {
  name: 'utf-8' | 'utf-16le' | 'utf-16be';
  hasByteOrderMark: boolean;
}

/** How a new file is stored. */
export const UTF_8: Encoding = { name: 'utf-8', hasByteOrderMark: false };

const BYTE_ORDER_MARK = '\ufeff';

/**
 * A byte that is not UTF-8 is held as this plus its value: half a surrogate pair, which UTF-8 never gives.
 */
const STRAY_BYTE_BASE = 0xdc00;
/** A byte that was not UTF-8, in a decoded text. */
export const STRAY_BYTE = /([\udc80-\udcff])/gu;
/**
 * In bytes that were read as Latin-1: a lead byte with as many more as it calls for, or any other high byte.
 */
const SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** Code starts with an ASCII character, so without a byte-order mark its zero byte gives UTF-16 away. */
function detect(bytes: Buffer): Encoding['name'] {
  const [first, second] = bytes;
  if (bytes.length % 2 === 1) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

function decodeUtf8(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString('latin1').replace(SEQUENCE, (latin1) => {
    const sequence = Buffer.from(latin1, 'latin1');
    if (isUtf8(sequence)) return sequence.toString();
    return String.fromCharCode(...Array.from(sequence, (byte) => STRAY_BYTE_BASE + byte));
  });
}

function encodeUtf8(text: string): Buffer {
  const parts = text.split(STRAY_BYTE);
  return Buffer.concat(
    parts.map((part, index) =>
      index % 2 ? Buffer.of(part.charCodeAt(0) - STRAY_BYTE_BASE) : Buffer.from(part),
    ),
  );
}

/** The text of some bytes, without a byte-order mark. */
export function decode(bytes: Buffer): { text: string; encoding: Encoding } {
  const name = detect(bytes);
  const ordered = name === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes;
  const whole = name === 'utf-8' ? decodeUtf8(bytes) : ordered.toString('utf16le');
  const hasByteOrderMark = whole.startsWith(BYTE_ORDER_MARK);
  return { text: hasByteOrderMark ? whole.slice(1) : whole, encoding: { name, hasByteOrderMark } };
}

/** The bytes of a text, stored as the one that it came from was. */
export function encode(text: string, { name, hasByteOrderMark }: Encoding): Buffer {
  const whole = hasByteOrderMark ? BYTE_ORDER_MARK + text : text;
  if (name === 'utf-8') return encodeUtf8(whole);
  const bytes = Buffer.from(whole, 'utf16le');
  return name === 'utf-16be' ? bytes.swap16() : bytes;
}
