// Conversions between text and bytes that work in Node and in a browser alike.

/** How many arguments one call of `String.fromCharCode` takes safely. */
const CHUNK_LENGTH = 8192;

const NOT_ASCII = /[\u0080-\uffff]/;

export function utf8Bytes(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

/** An invalid byte becomes U+FFFD. A byte order mark stays in the text. */
export function utf8Text(bytes: Uint8Array): string {
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
}

export function utf8Length(text: string): number {
  return NOT_ASCII.test(text) ? utf8Bytes(text).length : text.length;
}

/** One character for each number. For bytes, that is Latin-1. */
export function textOfCodes(codes: Uint8Array | Uint16Array): string {
  let text = '';
  for (let start = 0; start < codes.length; start += CHUNK_LENGTH)
    text += String.fromCharCode(...codes.subarray(start, start + CHUNK_LENGTH));
  return text;
}

/** One byte for each character. */
export function latin1Bytes(text: string): Uint8Array {
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}

export function areSameBytes(left: Uint8Array, right: Uint8Array): boolean {
  return left.length === right.length && left.every((byte, index) => byte === right[index]);
}
