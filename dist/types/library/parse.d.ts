import type { Dockerfile } from './types';
/** Reads a Dockerfile as Docker does. It does not throw on a bad one: see `problems`. */
export declare function parse(text: string): Dockerfile;
/** The text that was parsed. It joins the `header`, each instruction's `before`, `text` and `after`, and the `footer`. */
export declare function print({ header, instructions, footer }: Dockerfile): string;
