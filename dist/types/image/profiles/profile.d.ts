export type Answer = 'yes' | 'no' | 'unknown';
/** `rhel` stands for UBI, Rocky Linux, AlmaLinux and Oracle Linux; `wolfi` for Chainguard's images. */
export type OsFamily = 'debian' | 'ubuntu' | 'alpine' | 'wolfi' | 'fedora' | 'centos' | 'rhel' | 'amazonlinux' | 'opensuse' | 'busybox';
export interface Release {
    readonly os: OsFamily;
    /** `12`, `24.04`, `3.21`. */
    readonly version: string;
    readonly codename: string | undefined;
    /** For messages: `Debian 12 (bookworm)`. */
    readonly title: string;
    /** The last day of free security updates, as `YYYY-MM-DD`. */
    readonly endOfLife: string | undefined;
    readonly glibc: string | undefined;
    /** The package sources that its image comes with no longer answer. */
    readonly isArchived: boolean;
}
export declare const RUNTIME_TITLES: {
    readonly node: "Node.js";
    readonly python: "Python";
    readonly go: "Go";
    readonly rust: "Rust";
    readonly ruby: "Ruby";
    readonly php: "PHP";
    readonly java: "Java";
    readonly dotnet: ".NET";
    readonly postgres: "PostgreSQL";
};
export type RuntimeName = keyof typeof RUNTIME_TITLES;
export interface Runtime {
    readonly name: RuntimeName;
    /** As much of it as the tag gives: `3`, `3.12` or `3.12.4`. */
    readonly version: string | undefined;
}
/** By the names of the programs. One that is in neither set is unknown. */
export interface Programs {
    readonly present: ReadonlySet<string>;
    readonly absent: ReadonlySet<string>;
}
/** The users, or the groups. */
export interface Accounts {
    /** Those that are sure to be there, each with its id if that is known. */
    readonly ids: ReadonlyMap<string, number | undefined>;
    /** The only other names that may be there. Undefined if any may. */
    readonly possible: ReadonlySet<string> | undefined;
}
export interface ImageProfile {
    readonly os: OsFamily | undefined;
    /** Every release that the tag can mean, oldest first. The other facts hold for all of them. */
    readonly releases: readonly Release[];
    readonly libc: 'glibc' | 'musl' | 'none' | undefined;
    /** What `/bin/sh` is. */
    readonly shell: 'dash' | 'bash' | 'busybox' | 'none' | undefined;
    readonly runtime: Runtime | undefined;
    readonly programs: Programs;
    /** The tables know all that the image was made of, so it has no program that a project wrote for itself. */
    readonly isComplete: boolean;
    readonly users: Accounts;
    readonly groups: Accounts;
    /** As `USER` would give it: `root`, `jenkins`, `101`. */
    readonly user: string | undefined;
    readonly workdir: string | undefined;
    /** Variables that are sure to have these values; the image may set others too. It has `PATH` if that is known. */
    readonly env: ReadonlyMap<string, string>;
    /** Empty if the image has none. */
    readonly entrypoint: readonly string[] | undefined;
    readonly caCertificates: Answer;
    /** Whether the distribution's own Python, once installed, refuses pip (PEP 668). The `python` image's never does. */
    readonly externallyManagedPython: Answer;
    /** Whether apt can install without an `apt-get update` first. */
    readonly aptLists: Answer;
    /** It installs from its distribution's own mirrors. A company's image may well have other sources. */
    readonly hasUsualSources: boolean;
    /** All that it is published for, such as `linux/amd64`. */
    readonly platforms: readonly string[] | undefined;
}
export declare const UNKNOWN_PROFILE: ImageProfile;
export declare function hasProgram({ programs }: Pick<ImageProfile, 'programs'>, name: string): Answer;
export declare function hasAccount({ ids, possible }: Accounts, name: string): Answer;
/** The image's package managers, with the one that a message should suggest first. */
export declare function packageManagersOf({ programs }: ImageProfile): string[];
/** The answer on which all agree. */
export declare function agreed(answers: readonly Answer[]): Answer;
