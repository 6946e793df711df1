import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha256, sha512 } from '@noble/hashes/sha2.js';
import { bytesToHex, concatBytes, hexToBytes } from '@noble/hashes/utils.js';
import { latin1Bytes, textOfCodes, utf8Bytes, utf8Text } from '../../../source/bytes';
import { LimitError, LIMITS } from '../../../source/limits';
import { asPresent, asString, reject, toJson } from '../operands';
import { boolOf, checkListLength, type HclValue, listOf, NULL, numberOf, recordOf, stringOf } from '../values';
import { type Builtin, computes, type Library, ofText, ofTwoTexts } from './builtin';

const UUID_NAMESPACES = new Map([
  ['dns', '6ba7b810-9dad-11d1-80b4-00c04fd430c8'],
  ['url', '6ba7b811-9dad-11d1-80b4-00c04fd430c8'],
  ['oid', '6ba7b812-9dad-11d1-80b4-00c04fd430c8'],
  ['x500', '6ba7b814-9dad-11d1-80b4-00c04fd430c8'],
]);

const CSV_FIELD = /(?:"((?:[^"]|"")*)"|([^",\r\n]*))(,|\r?\n|$)/y;

function fromJson(data: unknown, depth: number): HclValue {
  if (depth > LIMITS.nesting) throw new LimitError(`This JSON is nested more than ${LIMITS.nesting} levels deep.`);
  if (typeof data === 'string') return stringOf(data);
  if (typeof data === 'number') return numberOf(data);
  if (typeof data === 'boolean') return boolOf(data);
  if (typeof data !== 'object' || data === null) return NULL;
  if (Array.isArray(data)) return listOf(data.map((item) => fromJson(item, depth + 1)));
  return recordOf(Object.entries(data).map(([name, member]) => [name, fromJson(member, depth + 1)]));
}

export function decodeJson(text: string): HclValue {
  try {
    return fromJson(JSON.parse(text), 0);
  } catch (error) {
    if (error instanceof SyntaxError) reject('the text is not JSON');
    throw error;
  }
}

/** Go writes the characters of HTML as escapes. */
export function encodeJson(value: HclValue): string {
  return toJson(value).replace(
    /[<>&\u2028\u2029]/g,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The fields of each line that is not empty. Undefined if a quote is out of place. */
export function parseCsv(text: string): string[][] | undefined {
  const rows: string[][] = [];
  let row: string[] = [];
  CSV_FIELD.lastIndex = 0;
  while (CSV_FIELD.lastIndex < text.length || row.length > 0) {
    const [whole, quoted, bare = '', separator] = CSV_FIELD.exec(text) ?? [];
    if (whole === undefined) return undefined;
    row.push(quoted?.replaceAll('""', '"') ?? bare);
    if (separator === ',') continue;
    if (row.length > 1 || whole !== separator) rows.push(row);
    row = [];
  }
  return rows;
}

function decodeCsv(text: string): HclValue {
  const [header, ...rows] = parseCsv(text) ?? [];
  if (!header || rows.some(({ length }) => length !== header.length)) return reject('the text is not a CSV table');
  checkListLength(rows.length);
  return listOf(rows.map((row) => recordOf(header.map((name, index) => [name, stringOf(row[index] ?? '')]))));
}

function decodeBase64(text: string): string {
  const digits = text.replace(/[\r\n]/g, '');
  // `atob` throws for other characters, but passes spaces and missing padding, which Go refuses.
  if (digits.length % 4 !== 0 || !/^[A-Za-z\d+/]*={0,2}$/.test(digits)) reject('the text is not Base64');
  return utf8Text(latin1Bytes(atob(digits)));
}

function encodeForUrl(text: string): string {
  const escape = (run: string): string => bytesToHex(utf8Bytes(run)).toUpperCase().replace(/../g, '%$&');
  return text.replace(/[^\w.~ -]+/g, escape).replaceAll(' ', '+');
}

function nameBasedUuid(namespace: string, name: string): string {
  const digits = (UUID_NAMESPACES.get(namespace) ?? namespace).replace(/^urn:uuid:|[-{}]/g, '');
  if (!/^[\da-f]{32}$/i.test(digits)) reject('the namespace is not a UUID');
  const bytes = sha1(concatBytes(hexToBytes(digits), utf8Bytes(name))).subarray(0, 16);
  // The bits that mark version 5 and the variant, as in RFC 9562.
  bytes[6] = ((bytes[6] ?? 0) & 0x0f) | 0x50;
  bytes[8] = ((bytes[8] ?? 0) & 0x3f) | 0x80;
  return bytesToHex(bytes).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

function hash(algorithm: (bytes: Uint8Array) => Uint8Array): Builtin {
  return ofText((text) => bytesToHex(algorithm(utf8Bytes(text))));
}

export const ENCODING_FUNCTIONS: Library = {
  base64decode: ofText(decodeBase64),
  base64encode: ofText((text) => btoa(textOfCodes(utf8Bytes(text)))),
  csvdecode: computes(([text]) => decodeCsv(asString(text))),
  jsondecode: computes(([text]) => decodeJson(asString(text))),
  jsonencode: computes(([value]) => stringOf(encodeJson(asPresent(value)))),
  md5: hash(md5),
  sha1: hash(sha1),
  sha256: hash(sha256),
  sha512: hash(sha512),
  urlencode: ofText(encodeForUrl),
  uuidv5: ofTwoTexts(nameBasedUuid),
};
