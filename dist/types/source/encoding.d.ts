/** How a file was saved. With it, `encode` gives back the bytes that `decode` read. */
export interface Encoding {
    readonly charset: 'utf8' | 'latin1' | 'utf16le' | 'utf16be';
    readonly byteOrderMark: Uint8Array;
}
export declare const PLAIN_UTF8: Encoding;
interface Decoded {
    readonly text: string;
    readonly encoding: Encoding;
}
/** The text without its byte order mark and with its line endings as they are, or undefined for a binary file. */
export declare function decode(bytes: Uint8Array): Decoded | undefined;
export declare function encode(text: string, { charset, byteOrderMark }: Encoding): Uint8Array;
export {};
