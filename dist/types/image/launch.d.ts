import type { Word } from '../dockerfile/nodes';
import type { CommandStep } from '../model/runs';
import type { Location, SourceFile } from '../source/source-file';
import type { Image } from './image';
import type { CommandInImage, Followed } from './steps/calls';
export interface Launch {
    /** `RUN`, `CMD` and so on, or the key in a Compose file. */
    readonly keyword: string;
    /** The keyword, or the value in a Compose file. */
    readonly at: Location;
    /** Undefined in a Compose file. */
    readonly step: CommandStep | undefined;
    /** The program that Docker hands a script to. It has a `word` if SHELL names it. Undefined in exec form. */
    readonly shell: {
        readonly program: string;
        readonly word: Word | undefined;
    } | undefined;
    /** With its mounts. */
    readonly image: Image;
    readonly calls: readonly Call[];
    /** This build is sure to start it. */
    readonly isSure: boolean;
}
/** One command, with the image as the command finds it. */
export interface Call extends CommandInImage {
    readonly launch: Launch;
    /** It is sure to run, and if it fails, so does the build or the container. Only then is a finding an error. */
    readonly isFatal: boolean;
}
export declare function withCalls(parts: Omit<Launch, 'calls' | 'image'>, { image, calls: commands }: Followed): Launch;
export declare function shellOf({ instruction: { command, heredocs }, state }: CommandStep): Launch['shell'];
export declare function launchOf(file: SourceFile, step: CommandStep, followed: Followed, isSure: boolean): Launch;
