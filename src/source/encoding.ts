import { areSameBytes, latin1Bytes, textOfCodes, utf8Bytes, utf8Text } from './bytes';

/** How a file was saved. With it, `encode` gives back the bytes that `decode` read. */
export interface Encoding {
  readonly charset: 'utf8' | 'latin1' | 'utf16le' | 'utf16be';
  readonly byteOrderMark: Uint8Array;
}

export const PLAIN_UTF8: Encoding = { charset: 'utf8', byteOrderMark: new Uint8Array() };

const MARKED_ENCODINGS: readonly Encoding[] = [
  { charset: 'utf8', byteOrderMark: Uint8Array.of(0xef, 0xbb, 0xbf) },
  { charset: 'utf16le', byteOrderMark: Uint8Array.of(0xff, 0xfe) },
  { charset: 'utf16be', byteOrderMark: Uint8Array.of(0xfe, 0xff) },
];

/** Our formats open with ASCII, so in UTF-16 with no mark every other one of the first bytes is zero. */
function guessUnmarked([first, second, third, fourth]: Uint8Array): Encoding {
  if (first && second === 0 && third && fourth === 0) return { ...PLAIN_UTF8, charset: 'utf16le' };
  if (first === 0 && second && third === 0 && fourth) return { ...PLAIN_UTF8, charset: 'utf16be' };
  return PLAIN_UTF8;
}

function detect(bytes: Uint8Array): Encoding {
  const isMarked = ({ byteOrderMark }: Encoding): boolean => byteOrderMark.every((byte, at) => bytes[at] === byte);
  return MARKED_ENCODINGS.find(isMarked) ?? guessUnmarked(bytes);
}

/** Not through `TextDecoder`, which would replace half a surrogate pair. */
function utf16Text(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return textOfCodes(new Uint16Array(bytes.length / 2).map((_, index) => view.getUint16(index * 2, isLittleEndian)));
}

function utf16Bytes(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) view.setUint16(index * 2, text.charCodeAt(index), isLittleEndian);
  return new Uint8Array(view.buffer);
}

interface Decoded {
  readonly text: string;
  readonly encoding: Encoding;
}

function decodeBody(body: Uint8Array, encoding: Encoding): Decoded | undefined {
  if (encoding.charset !== 'utf8')
    return body.length % 2 === 0 ? { text: utf16Text(body, encoding.charset === 'utf16le'), encoding } : undefined;
  const text = utf8Text(body);
  const isValidUtf8 = !text.includes('\ufffd') || areSameBytes(utf8Bytes(text), body);
  // Latin-1 maps every byte to a character and back, so other code pages survive a fix too.
  return isValidUtf8 ? { text, encoding } : { text: textOfCodes(body), encoding: { ...encoding, charset: 'latin1' } };
}

/** The text without its byte order mark and with its line endings as they are, or undefined for a binary file. */
export function decode(bytes: Uint8Array): Decoded | undefined {
  const encoding = detect(bytes);
  const decoded = decodeBody(bytes.subarray(encoding.byteOrderMark.length), encoding);
  return decoded?.text.includes('\0') ? undefined : decoded;
}

function encodeBody(text: string, charset: Encoding['charset']): Uint8Array {
  if (charset === 'utf8') return utf8Bytes(text);
  return charset === 'latin1' ? latin1Bytes(text) : utf16Bytes(text, charset === 'utf16le');
}

export function encode(text: string, { charset, byteOrderMark }: Encoding): Uint8Array {
  const body = encodeBody(text, charset);
  const bytes = new Uint8Array(byteOrderMark.length + body.length);
  bytes.set(byteOrderMark);
  bytes.set(body, byteOrderMark.length);
  return bytes;
}
