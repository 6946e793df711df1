import type { Text } from './text';
/** A script for the shell, or a program and its arguments. */
export type CommandLine = string | readonly string[];
interface Owned {
    /** In octal, such as `'0400'`. */
    readonly mode?: string;
    readonly uid?: number;
    readonly gid?: number;
}
export type Mount = {
    readonly type: 'bind';
    readonly target: Text;
    readonly source?: Text;
    readonly from?: string;
    readonly readwrite?: boolean;
} | ({
    readonly type: 'cache';
    readonly target: Text;
    readonly id?: Text;
    readonly sharing?: 'shared' | 'private' | 'locked';
    readonly source?: Text;
    readonly from?: string;
    readonly readonly?: boolean;
} & Owned) | ({
    readonly type: 'secret';
    readonly id: Text;
    readonly target?: Text;
    readonly env?: string;
    readonly required?: boolean;
} & Owned) | ({
    readonly type: 'ssh';
    readonly id?: Text;
    readonly target?: Text;
    readonly required?: boolean;
} & Owned) | {
    readonly type: 'tmpfs';
    readonly target: Text;
    readonly size?: string;
};
export interface RunOptions {
    readonly mounts?: readonly Mount[];
    readonly devices?: readonly string[];
    readonly network?: 'default' | 'none' | 'host';
    readonly security?: 'sandbox' | 'insecure';
}
/** Durations are written as in Docker: `'30s'`, `'1m30s'`. */
export interface HealthcheckOptions {
    readonly interval?: string;
    readonly timeout?: string;
    readonly startPeriod?: string;
    readonly startInterval?: string;
    readonly retries?: number;
}
/** A script that does not fit on one line becomes a heredoc. */
export declare function run(command: CommandLine, { mounts, devices, ...others }?: RunOptions): string;
export declare function cmd(command: CommandLine): string;
export declare function entrypoint(command: CommandLine): string;
/** Null is `HEALTHCHECK NONE`. */
export declare function healthcheck(command: CommandLine | null, options?: HealthcheckOptions): string;
export declare function shell(command: readonly string[]): string;
export {};
