import type { Text } from './text';
export interface FromOptions {
    /** The name of the stage. */
    readonly as?: string;
    readonly platform?: Text;
}
export declare function from(image: Text, { as, ...others }?: FromOptions): string;
export declare function arg(name: string, defaultValue?: Text): string;
export declare function env(values: Readonly<Record<string, Text>>): string;
export declare function label(values: Readonly<Record<string, Text>>): string;
/** Such as `8080` or `'53/udp'`. */
export declare function expose(...ports: readonly (number | Text)[]): string;
export declare function volume(...paths: readonly Text[]): string;
export declare function workdir(path: Text): string;
/** A name or an id, with or without `:group`. */
export declare function user(name: number | Text): string;
export declare function stopsignal(signal: number | Text): string;
/** Docker has deprecated it, in favour of the label `org.opencontainers.image.authors`. */
export declare function maintainer(author: string): string;
/** `trigger` is what another of these functions gave. */
export declare function onbuild(trigger: string): string;
