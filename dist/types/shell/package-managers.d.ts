import type { Syntax } from './flags';
import * as specs from './package-specs';
/**
 * `refresh` fetches the package lists, and `clean` empties the cache. `download` fetches packages without installing
 * them. `change` is any other request that changes what is installed, such as `build-dep`.
 */
export type Action = 'install' | 'upgrade' | 'remove' | 'refresh' | 'clean' | 'download' | 'change';
export interface PackageManager {
    readonly syntax: Syntax;
    /** The words that ask for each action, with commas between them. */
    readonly verbs: Readonly<Partial<Record<Action, string>>>;
    readonly readSpec: specs.SpecReader;
    /** Flags that settle the version of every package of the command: they give it, or allow only local files. */
    readonly versionFlags?: readonly string[];
    /** Variables that do the same. */
    readonly versionVariables?: readonly string[];
}
declare const PACKAGE_MANAGERS: {
    readonly 'apt-get': PackageManager;
    readonly apt: PackageManager;
    readonly aptitude: PackageManager;
    readonly apk: PackageManager;
    readonly yum: PackageManager;
    readonly dnf: PackageManager;
    readonly dnf5: PackageManager;
    readonly microdnf: PackageManager;
    readonly zypper: PackageManager;
    readonly pacman: {
        readonly syntax: {
            readonly valued: "-b -r --assume-installed --cachedir --config --dbpath --ignore --overwrite --root";
        };
        readonly verbs: {
            readonly clean: "-Sc";
            readonly install: "-S, --sync, -U";
            readonly remove: "-R, --remove";
        };
        readonly readSpec: specs.SpecReader;
    };
    readonly pip: PackageManager;
    readonly pipx: PackageManager;
    readonly uv: {
        readonly verbs: {
            readonly install: "pip install, tool install";
            readonly remove: "pip uninstall";
            readonly clean: "cache clean";
        };
        readonly versionVariables: readonly ["UV_CONSTRAINT"];
        readonly syntax: Syntax;
        readonly readSpec: specs.SpecReader;
        /** Flags that settle the version of every package of the command: they give it, or allow only local files. */
        readonly versionFlags?: readonly string[];
    };
    readonly npm: PackageManager;
    readonly pnpm: {
        readonly verbs: {
            readonly install: "install, i, add";
            readonly remove: "remove";
            readonly clean: "store prune";
        };
        readonly syntax: Syntax;
        readonly readSpec: specs.SpecReader;
        /** Flags that settle the version of every package of the command: they give it, or allow only local files. */
        readonly versionFlags?: readonly string[];
        /** Variables that do the same. */
        readonly versionVariables?: readonly string[];
    };
    readonly yarn: {
        readonly verbs: {
            readonly install: "install, add, global add";
            readonly remove: "remove";
            readonly clean: "cache clean";
        };
        readonly syntax: Syntax;
        readonly readSpec: specs.SpecReader;
        /** Flags that settle the version of every package of the command: they give it, or allow only local files. */
        readonly versionFlags?: readonly string[];
        /** Variables that do the same. */
        readonly versionVariables?: readonly string[];
    };
    readonly gem: PackageManager;
    readonly go: PackageManager;
};
export type ManagerName = keyof typeof PACKAGE_MANAGERS;
export declare function isManagerName(program: string): program is ManagerName;
export declare function packageManager(name: ManagerName): PackageManager;
/** The programs of one family share their verbs, their settings and their cache. */
export declare const APT_PROGRAMS: readonly ["apt-get", "apt", "aptitude"];
export declare const DNF_PROGRAMS: readonly ["yum", "dnf", "dnf5", "microdnf"];
export {};
