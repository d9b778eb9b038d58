// A link's fragment is `#v1/` and then the session as JSON, in UTF-8, zlib and base64url.
// People keep links, so a change of format takes a new version, and the old ones must still be read.
import type { Session } from './Session.js';

const VERSION = 1;
/** The most bytes that a link may unpack to. */
export const MAX_BYTES = 2_000_000;
/** Chromium refuses to open an address that is much longer. */
const MAX_CHARACTERS = 2_000_000;
/** A decompressor unpacks all of a slice at once, and zlib can grow a thousandfold. */
const SLICE_BYTES = 1024;

const DAMAGED = 'This link is damaged, or was cut short when it was copied.';

/** Why a link cannot be read or written, in words for the visitor. */
export class LinkError extends Error {}

/**
 * Runs `bytes` through a compressor or a decompressor; gives `undefined` once the output is over the limit.
 */
async function pump(bytes: Uint8Array, codec: GenericTransformStream): Promise<Blob | undefined> {
  let offset = 0;
  const slices = new ReadableStream({
    pull(controller): void {
      if (offset >= bytes.length) controller.close();
      else controller.enqueue(bytes.subarray(offset, (offset += SLICE_BYTES)));
    },
  });
  const reader = slices.pipeThrough<Uint8Array<ArrayBuffer>>(codec).getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0; size <= MAX_BYTES;) {
    const { done, value } = await reader.read();
    if (done) return new Blob(chunks);
    chunks.push(value);
    size += value.length;
  }
  await reader.cancel();
  return undefined;
}

function toBase64Url(bytes: Uint8Array): string {
  let binary = '';
  for (const byte of bytes) binary += String.fromCharCode(byte);
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}

function toSession({ source, config, dialect, rules }: Record<string, unknown>): Session {
  const isText = (value: unknown): value is string => typeof value === 'string';
  if (!isText(source) || !isText(config)) throw new LinkError(DAMAGED);
  if (dialect !== 'strict' && dialect !== 'lenient') throw new LinkError(DAMAGED);
  if (!isText(rules) && !(Array.isArray(rules) && rules.every(isText))) throw new LinkError(DAMAGED);
  return { source, config, dialect, rules };
}

/**
 * The fragment that carries a session, with its `#`.
 *
 * @throws A {@link LinkError} if the link could not be opened again because of its size.
 */
export async function writeLink({ source, config, dialect, rules }: Session): Promise<string> {
  const bytes = new TextEncoder().encode(JSON.stringify({ source, config, dialect, rules }));
  const packed = bytes.length <= MAX_BYTES && (await pump(bytes, new CompressionStream('deflate')));
  const payload = packed && toBase64Url(new Uint8Array(await packed.arrayBuffer()));
  if (!payload || payload.length > MAX_CHARACTERS) {
    throw new LinkError(
      'This is too much for a link, which holds 2 MB, so the address no longer carries it.',
    );
  }
  return `#v${VERSION}/${payload}`;
}

/**
 * The session that a fragment carries.
 *
 * @throws A {@link LinkError} if the link is damaged, too large or from a later release.
 */
export async function readLink(fragment: string): Promise<Session> {
  const [, version, payload] = /^#v([1-9]\d{0,5})\/(.*)$/.exec(fragment) ?? [];
  if (version === undefined) throw new LinkError(DAMAGED);
  if (Number(version) > VERSION) {
    throw new LinkError(`This link has format version ${version}, which needs a newer playground.`);
  }
  try {
    const json = await pump(fromBase64Url(payload), new DecompressionStream('deflate'));
    if (!json) throw new LinkError('This link unpacks to more than 2 MB, which is the limit.');
    return toSession(JSON.parse(await json.text()));
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError(DAMAGED, { cause: error });
  }
}
