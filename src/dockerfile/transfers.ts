// The sources and checksums that BuildKit refuses in COPY and ADD, as `dispatchCopy` does in
// https://github.com/moby/buildkit/blob/master/frontend/dockerfile/dockerfile2llb/convert_copy.go
import { didYouMean } from '../messages/nearest';
import { code } from '../messages/wording';
import { UNKNOWN_MARK } from '../source/value';
import { parseBoolean } from './go-values';
import { isDigest } from './image-reference';
import { type Complain, flagOf, type Instruction, type WordExpander } from './nodes';
import { sourceKindOf } from './remote-source';

const GIT_SWITCHES = ['keep-git-dir', 'submodules', 'fetch-by-commit'];
const GIT_OPTIONS = ['ref', 'tag', 'branch', 'subdir', 'checksum', 'commit', 'mtime', ...GIT_SWITCHES];

/** The options in `repository.git?tag=v1&subdir=docs`. */
function gitOptionsOf(source: string): [name: string, value: string][] {
  const query = /^[^#?]*\?([^#]*)/.exec(source)?.[1] ?? '';
  return [...query.matchAll(/([^&=]+)=?([^&]*)/g)].map(([, name = '', value = '']) => [name, value]);
}

function gitOptionFault(name: string, value: string): string | undefined {
  if (!GIT_OPTIONS.includes(name)) return `A git address has no option ${code(name)}.${didYouMean(name, GIT_OPTIONS)}`;
  if (!GIT_SWITCHES.includes(name)) return value === '' ? `Give the option ${code(name)} a value.` : undefined;
  return value === '' || parseBoolean(value) !== undefined ? undefined : `${code(name)} must be \`true\` or \`false\`.`;
}

function gitAddressFault(source: string): string | undefined {
  const options = gitOptionsOf(source);
  const names = options.map(([name]) => name);
  if (names.includes('tag') && names.includes('branch')) return 'Give a git address a `tag` or a `branch`, not both.';
  if (new Set(names).size < names.length) return 'Give each option of a git address only once.';
  return options.map(([name, value]) => gitOptionFault(name, value)).find((fault) => fault !== undefined);
}

function sourceFault(keyword: 'ADD' | 'COPY', source: string): string | undefined {
  const kind = sourceKindOf(source);
  if (kind === 'local') return undefined;
  if (keyword === 'COPY') return `Use ADD: COPY cannot fetch ${kind === 'git' ? 'a git repository' : 'a URL'}.`;
  return kind === 'git' && !source.includes(UNKNOWN_MARK) ? gitAddressFault(source) : undefined;
}

function digestFault(checksum: string): string | undefined {
  if (isDigest(checksum)) return undefined;
  if (isDigest(checksum.toLowerCase())) return 'Write the checksum in lower case.';
  const algorithm = ['sha256', 'sha384', 'sha512'].find((name) => isDigest(`${name}:${checksum.toLowerCase()}`));
  return algorithm === undefined
    ? 'Write the checksum as `sha256:` and 64 hex digits.'
    : `Put ${code(`${algorithm}:`)} before the checksum.`;
}

/** `checksum` and `sources` may have unknown parts. */
function checksumFault(checksum: string, sources: readonly string[]): string | undefined {
  const [source, ...others] = sources;
  if (others.length > 0) return 'Give each source an ADD of its own: a checksum is for one source.';
  // The unknown part may hold the `https://` or the `.git`.
  if (source !== undefined && (source.startsWith(UNKNOWN_MARK) || source.endsWith(UNKNOWN_MARK))) return undefined;
  const kind = sourceKindOf(source ?? '');
  if (kind === 'local') return 'Remove `--checksum`: it works only for a URL or a git repository.';
  if (checksum.includes(UNKNOWN_MARK)) return undefined;
  if (kind === 'http') return digestFault(checksum);
  return /^[\da-f]+$/i.test(checksum) ? undefined : 'For a git repository, give the hash of a commit as the checksum.';
}

export function checkTransfer(
  instruction: Instruction<'ADD' | 'COPY'>,
  { expand }: WordExpander,
  complain: Complain,
): void {
  const { kind, sources } = instruction;
  for (const word of sources) {
    const message = sourceFault(kind, expand(word).shape);
    if (message !== undefined) complain({ kind: 'invalid-value', span: word.span, subject: `${kind} source`, message });
  }
  const flag = kind === 'ADD' ? flagOf(instruction, 'checksum') : undefined;
  const checksum = flag?.value ? expand(flag.value).shape : '';
  // An empty checksum counts as none, and one that is all unknown may be empty.
  if (flag === undefined || checksum.replaceAll(UNKNOWN_MARK, '') === '') return;
  const message = checksumFault(
    checksum,
    sources.map((word) => expand(word).shape),
  );
  if (message !== undefined) complain({ kind: 'invalid-flag', span: flag.span, subject: 'ADD --checksum', message });
}
