export type Save = (text: string) => string | Buffer;

const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');

/** Ways in which editors and shells save a text. The word `NOTE` in it stands for a remark in any language. */
export const WAYS_TO_SAVE: [name: string, save: Save][] = [
  ['a BOM', (text) => `\ufeff${text}`],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['no final newline', (text) => text.trimEnd()],
  ['accents and emoji', (text) => text.replaceAll('NOTE', 'Zoë 🐳 日本')],
  ['Latin-1', (text) => Buffer.from(text.replaceAll('NOTE', 'Zoë à Genève'), 'latin1')],
  ['UTF-16 and CRLF', (text) => utf16(text.replaceAll('\n', '\r\n'))],
  ['big-endian UTF-16', (text) => utf16(text).swap16()],
];
