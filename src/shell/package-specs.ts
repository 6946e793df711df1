import { UNKNOWN_MARK } from '../source/value';

/** What an operand of an install asks for. */
export interface PackageSpec {
  readonly name: string;
  /** `unknown` if the version may hide in an unknown part of the text. */
  readonly pinning: 'pinned' | 'unpinned' | 'unknown';
}

/** Gives undefined for what is not a package from a repository: a file, a directory, a group, a removal. */
export type SpecReader = (text: string) => PackageSpec | undefined;

const PATH = /^(?:[./~]|[a-z+]+:\/\/|file:)/;

function spec(name: string, isPinned: boolean, text: string): PackageSpec {
  if (isPinned) return { name, pinning: 'pinned' };
  return { name, pinning: text.includes(UNKNOWN_MARK) ? 'unknown' : 'unpinned' };
}

/** The name ends where `version` matches. */
function splitAt(version: RegExp, text: string): PackageSpec {
  const at = text.search(version);
  return spec(at === -1 ? text : text.slice(0, at), at !== -1, text);
}

/** `latest` is a version that pins nothing. */
function splitAtTag(text: string): PackageSpec {
  const { name, pinning } = splitAt(/(?<=.)@/, text);
  return text.endsWith('@latest') ? spec(name, false, name) : { name, pinning };
}

/** A final `-` asks for a removal, and a lone digit is the level of `-q 2`. */
export const readDebSpec: SpecReader = (text) =>
  PATH.test(text) || /(?:\.deb|-|^\d)$/.test(text) ? undefined : splitAt(/[=/]/, text);

export const readApkSpec: SpecReader = (text) =>
  PATH.test(text) || /^!|\.apk$/.test(text) ? undefined : splitAt(/[=~<>]/, text);

/** A version follows a dash, as in `jq-1.7`, or a comparison. `java-17-openjdk` is all name. */
export const readRpmSpec: SpecReader = (text) =>
  PATH.test(text) || /^@|\.rpm$/.test(text) ? undefined : splitAt(/ ?[=<>]|-\d(?![\d.]*-[a-z])/, text);

export const readRpmModuleSpec: SpecReader = (text) => splitAt(/:/, text);

export const readZypperSpec: SpecReader = (text) =>
  PATH.test(text) || /^[!-]|\.rpm$/.test(text) ? undefined : splitAt(/ ?[=<>]|-\d+\.\d/, text);

export const readPacmanSpec: SpecReader = (text) => (PATH.test(text) ? undefined : splitAt(/[=<>]/, text));

export const readGemSpec: SpecReader = (text) =>
  PATH.test(text) || text.endsWith('.gem') ? undefined : splitAt(/:/, text);

export const readPipSpec: SpecReader = (text) => {
  // The revision follows the path: an `@` before the host belongs to a user name.
  if (/^(?:git|hg|svn|bzr)\+/.test(text)) return splitAt(/(?<!\/\/[^/]{0,200})@/, text);
  if (PATH.test(text) || /^[^@]*\/|\.(?:whl|zip|tar|tgz|gz|bz2|xz)(?:\[[^[]*)?$/.test(text)) return undefined;
  return splitAt(/ ?(?:[=~!]=|[<>@])/, text);
};

export const readNpmSpec: SpecReader = (text) => {
  if (/^(?:git[+:]|github:|gitlab:|bitbucket:)/.test(text)) return splitAt(/#/, text);
  if (PATH.test(text) || /\.(?:tar|tgz|tar\.gz)$|^(?:true|false)$/.test(text)) return undefined;
  return /^[^@]*\//.test(text) ? splitAt(/#/, text) : splitAtTag(text);
};

/** Only a path that starts with a host, or has a version, is fetched: the rest is the module's own code. */
export const readGoSpec: SpecReader = (text) => {
  const isRemote = text.includes('@') || /^[\w-]+(?:\.[\w-]+)+\//.test(text);
  return isRemote && !PATH.test(text) && !text.endsWith('.go') ? splitAtTag(text) : undefined;
};
