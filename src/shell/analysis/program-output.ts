// What particular programs print, for the rules about an unquoted `$(…)`. This is the one place for such special
// cases: to teach the rules another program, add a row. docs/shell.md describes the table.
import type { Call } from './calls';

/**
 * - `word`: one word. In an image, even a path holds no space.
 * - `list`: any number of words, which the shell is meant to split.
 * - `lines`: those of its input, changed or not, so the command before it in the pipe decides.
 * - `first`: one line or one field of its input.
 */
export type Output = 'word' | 'list' | 'lines' | 'first';

/** Each pattern is matched against the program and its arguments, joined by spaces. The first match wins. */
const OUTPUTS: readonly (readonly [command: RegExp, output: Output])[] = [
  // Flags for a compiler, and several facts at once.
  [/^(?:pkg-config|pkgconf)\b(?!.* --(?:modversion|variable))/, 'list'],
  [/^(?:php-config|pg_config|xx-info|go env|rpm (?:-E|--eval))\b.*(?:flags|libs|includes|options)\b/i, 'list'],
  [/^(?:(?:uname|lsb_release) -\w*[ad]|id -\w*G|hostname -\w*[IA]|which (?:-a|\S+ [^-])|wc (?:-\w+ )*[^- ])/, 'list'],
  [/^(?:dpkg-architecture|id|xx-info env)$/, 'list'],

  // Files, processes and packages.
  [/^find .* -quit\b/, 'first'],
  [/^(?:apt-mark|find|ldd|ls|pgrep|pidof|scanelf|seq|xargs)\b/, 'list'],
  [
    /^(?:dpkg (?:-[lL]|--get-selections)|dpkg-query -[lW]$|rpm -q\w*[al]|apk info|pip3? freeze|git ls-files|grep (?:\S+ )*-\w*l)/,
    'list',
  ],
  [/^cat \S*(?:packages|requirements|deps|list)\S*$/, 'list'],

  // Facts about the system, numbers and paths.
  [/^(?:arch|dpkg-architecture|getconf|hostname|id|lsb_release|nproc|uname|whoami|xx-info)(?: |$)/, 'word'],
  [/^(?:basename|bc|dirname|expr|mktemp|pwd|readlink|realpath|wc|which)(?: |$)/, 'word'],
  [
    /^(?:(?:dpkg|apk) --print-arch|command -v |date (?:-u )?(?:\+|-I|--iso-8601)\S*$|grep (?:\S+ )*-\w*c\b|rpm (?:-E|--eval) )/,
    'word',
  ],
  [
    /^(?:git (?:rev-parse|describe)|stat -c ?%[aguUGsY] |\S+ (?:--print-(?:sysroot|target)|-dumpmachine|-dumpversion))/,
    'word',
  ],
  [/^(?:echo|printf %s) [\w.][\w./-]*$/, 'word'],

  // A language's own report of its version or of a folder.
  [/^(?:php-config|pg_config|pkg-config|pkgconf|go env|go list -m -f|npm (?:root|prefix))\b/, 'word'],
  [/^(?:php -r echo (?:PHP_|[A-Z_]+_VERSION\b|ini_get\()|(?:node|npm|yarn) (?:-v|--version)$)/, 'word'],
  [/^python[\d.]* -c .*(?:sys\.version_info|platform\.machine\(|sysconfig\.get_path\(|getsitepackages\(\)\[)/, 'word'],

  // Filters.
  [/^(?:head|tail) (?:-1|-n ?1)$/, 'first'],
  [/^(?:awk|cut|grep|head|rev|sed|sort|tail|tr|uniq)(?: |$)/, 'lines'],
];

/** The patterns need no more, and this keeps their search short. */
const MAX_LENGTH = 200;

export function outputOf(call: Call | undefined): Output | undefined {
  const command = call ? [call.name, ...call.texts].join(' ').slice(0, MAX_LENGTH) : '';
  return OUTPUTS.find(([pattern]) => pattern.test(command))?.[1];
}
