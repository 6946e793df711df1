import type { Step } from '../model/model';
import type { Command } from '../shell/command';
import type { Location } from '../source/source-file';
/** What brought something about: a command, an instruction, or the image that FROM names. */
export interface Cause extends Location {
    /** Undefined in a Compose file. */
    readonly step: Step | undefined;
    readonly command?: Command;
}
export interface Absence {
    readonly answer: 'no';
    readonly reason: 
    /** The base image lacks it, and nothing has added it. */
    'base' | 'removed'
    /** A COPY would have brought it, but its source lacks it. */
     | 'not-in-source' | 'dockerignore'
    /** It can only have been written while a cache was mounted there. */
     | 'cache-mount';
    /** Undefined for instructions that come before any FROM. */
    readonly cause: Cause | undefined;
    /** If not, it is likely, and no ground for an error. */
    readonly isCertain: boolean;
}
export type Fact<Found = unknown> = ({
    readonly answer: 'yes';
} & Found) | Absence | {
    readonly answer: 'unknown';
};
export declare const PRESENT: {
    readonly answer: "yes";
};
export declare const UNKNOWN_FACT: {
    readonly answer: "unknown";
};
export declare function absent(reason: Absence['reason'], cause: Cause | undefined, isCertain?: boolean): Absence;
