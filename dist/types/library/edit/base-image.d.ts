import type { Source } from '../types';
import type { InStage } from './pairs';
/** What is left out stays, and null removes. A new name or tag also removes the digest, which would pin the old image. */
export interface ImageChange {
    readonly name?: string | undefined;
    readonly tag?: string | null | undefined;
    readonly digest?: string | null | undefined;
}
/**
 * Changes the image that a stage starts from, also through the stages that it is built on. If an ARG supplies the part
 * that changes, its default changes, and so do its other uses. Where that cannot be done, the FROM gets the whole image.
 */
export declare function setBaseImage(source: Source, image: string | ImageChange, { stage }?: InStage): string;
