// A share link holds a whole draft in its fragment, which a browser never sends to a server. The fragment is
// `#v1=`, then the draft as JSON, compressed with zlib, in URL-safe Base64. Links that are out there must keep opening.
import { latin1Bytes, textOfCodes, utf8Text } from '../source/bytes';
import { LIMITS } from '../source/limits';
import { type Draft, draftFromJson, draftToJson } from './draft';

const PREFIX = '#v1=';

/** JSON may write one byte of text as six. */
const MAX_JSON_BYTES = 8 * LIMITS.playgroundBytes;

export function isShareFragment(fragment: string): boolean {
  return fragment.startsWith(PREFIX);
}

export async function toFragment(draft: Draft): Promise<string> {
  const packed = new Blob([draftToJson(draft)]).stream().pipeThrough(new CompressionStream('deflate'));
  const base64 = btoa(textOfCodes(new Uint8Array(await new Response(packed).arrayBuffer())));
  return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** A short link can unpack to gigabytes, so this stops at the limit. */
async function unpack(packed: Uint8Array): Promise<string> {
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length;
      if (size > MAX_JSON_BYTES) throw new RangeError('The link holds too much.');
      output.enqueue(chunk);
    },
  });
  const unpacked = new Blob([packed.slice()]).stream().pipeThrough(new DecompressionStream('deflate'));
  return utf8Text(new Uint8Array(await new Response(unpacked.pipeThrough(limit)).arrayBuffer()));
}

/** Undefined if the link was cut short, is damaged or holds too much. */
export async function fromFragment(fragment: string): Promise<Draft | undefined> {
  try {
    const base64 = fragment.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/');
    return draftFromJson(await unpack(latin1Bytes(atob(base64))));
  } catch {
    return undefined;
  }
}
