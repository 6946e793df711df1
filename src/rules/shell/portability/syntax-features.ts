import { code } from '../../../messages/wording';
import { isProvided } from '../../../model/runs';
import { callsTo, stagesInside } from '../../../shell/analysis/calls';
import { parametersIn, roleOf } from '../../../shell/analysis/places';
import { redirectsOf } from '../../../shell/analysis/redirects';
import { usageOf } from '../../../shell/analysis/usage';
import { fallbackOperatorOf, nameOf } from '../../../shell/analysis/words';
import type { ShellNode } from '../../../shell/nodes';
import type { Script } from '../../../shell/script';
import { wordSet } from '../../../source/word-set';
import { insertAfter, replace } from '../../edits';
import { rewrite, spanInside } from '../script-edits';
import { expansionName } from '../subjects';
import type { Feature, Use } from './portability-rule';

const BASH_VARIABLE = wordSet(`
  _ BASHPID BASH_REMATCH BASH_SOURCE DIRSTACK EUID UID FUNCNAME GROUPS HOSTNAME HOSTTYPE MACHTYPE OSTYPE PIPESTATUS
  RANDOM SECONDS SHELLOPTS SHLVL
`);
const BUSYBOX_VARIABLE = wordSet('FUNCNAME HOSTNAME RANDOM SHLVL');

function expansionsWith(script: Script, type: 'Slice' | 'Replace'): Use[] {
  return script
    .all('ParameterExpansion')
    .filter(({ operation }) => operation?.type === type)
    .map((at) => ({ at, subject: expansionName(at) }));
}

function isExpandedByBash(script: Script, braces: ShellNode): boolean {
  const word = script.parentOf(braces);
  return word?.type === 'Word' && roleOf(script, word) !== undefined;
}

function onlyReadsFile([command, ...others]: readonly ShellNode[]): boolean {
  const isBare = command?.type === 'Command' && command.name === undefined && others.length === 0;
  return isBare && redirectsOf(command)[0]?.operator === '<';
}

export const SYNTAX_FEATURES: readonly Feature[] = [
  {
    id: 'shellcheck/SC3001',
    name: 'sh-process-substitution',
    label: '`<(…)`',
    instead: 'Use a pipe or a temporary file',
    outcome: 'Elsewhere it is a syntax error.',
    isInBusybox: true,
    examples: { bad: 'RUN diff <(sort a) b', good: 'RUN sort a > sorted && diff sorted b' },
    usesIn: ({ script }) => script.all('ProcessSubstitution').map((at) => ({ at })),
  },
  {
    id: 'shellcheck/SC3009',
    name: 'sh-brace-expansion',
    label: 'brace expansion',
    instead: 'Write each word out',
    outcome: 'Elsewhere the braces stay as they are, and the command gets one odd name without any error.',
    examples: { bad: 'RUN mkdir -p /app/{bin,lib}', good: 'RUN mkdir -p /app/bin /app/lib' },
    usesIn: ({ script }) =>
      script.all('BraceExpansion').flatMap((at) => (isExpandedByBash(script, at) ? [{ at }] : [])),
  },
  {
    id: 'shellcheck/SC3010',
    name: 'sh-double-brackets',
    label: '`[[ … ]]`',
    instead: 'Write `[ … ]`',
    outcome: 'Elsewhere `[[` is not found, so the condition is always false and the build goes on.',
    isInBusybox: true,
    examples: { bad: 'RUN if [[ -f Makefile ]]; then make; fi', good: 'RUN if [ -f Makefile ]; then make; fi' },
    usesIn: ({ script }) => script.all('TestCommand').map((at) => ({ at, subject: '[[' })),
  },
  {
    id: 'shellcheck/SC3014',
    name: 'sh-double-equals',
    label: '`==` in a test',
    instead: 'Write `=`',
    outcome: 'Elsewhere the test fails whatever the values are.',
    isInBusybox: true,
    fixTitle: 'Write `=`',
    examples: { bad: 'ARG MODE\nRUN [ "$MODE" == dev ]', good: 'ARG MODE\nRUN [ "$MODE" = dev ]' },
    usesIn: ({ script }) =>
      callsTo(script, '[', 'test').flatMap(({ args, isExternal }) =>
        args
          .slice(1, -1)
          .filter(({ text }) => text === '==' && !isExternal)
          .map((at) => ({ at, fix: rewrite(script, at, '=') })),
      ),
  },
  {
    id: 'shellcheck/SC3020',
    name: 'sh-redirect-both',
    label: '`&>`',
    instead: 'Write `> file 2>&1`',
    outcome: 'Elsewhere the command is started in the background, and its failure is lost.',
    isInBusybox: true,
    fixTitle: 'Write `> file 2>&1`',
    examples: { bad: 'RUN make &> build.log', good: 'RUN make > build.log 2>&1' },
    usesIn: ({ script }) =>
      script.all('Redirect').flatMap((at) => {
        if (!at.operator.startsWith('&')) return [];
        // In `echo 2&>file`, the number must not become a descriptor.
        const gap = /\s/.test(script.sourceOf(at).text.charAt(at.pos - 1)) ? '' : ' ';
        return [{ at, fix: [replace(spanInside(script, at, 0, 1), gap), insertAfter(script.spanOf(at), ' 2>&1')] }];
      }),
  },
  {
    id: 'shellcheck/SC3024',
    name: 'sh-append-assignment',
    label: '`+=`',
    instead: 'Write `name="$name…"`',
    outcome: 'Elsewhere the word is run as a command, which is not found.',
    examples: { bad: 'RUN tags=a; tags+=,b; echo "$tags"', good: 'RUN tags=a; tags="$tags,b"; echo "$tags"' },
    usesIn: ({ script }) => script.all('Assignment').flatMap((at) => (at.append ? [{ at, subject: at.name }] : [])),
  },
  {
    id: 'shellcheck/SC3028',
    name: 'sh-bash-variable',
    label: 'a variable of Bash',
    instead: 'Get the value from a program such as `id` or `uname`',
    outcome: 'Elsewhere `$UID`, `$RANDOM`, `$OSTYPE` and their like are empty.',
    examples: { bad: 'RUN chown "$UID" /app', good: 'RUN chown "$(id -u)" /app' },
    usesIn: ({ script, run, dialect }) =>
      parametersIn(script).flatMap((at) => {
        const name = nameOf(at);
        if (!BASH_VARIABLE.has(name) || (dialect === 'busybox' && BUSYBOX_VARIABLE.has(name))) return [];
        if (isProvided(run, name) || usageOf(script).writes.has(name) || fallbackOperatorOf(at)) return [];
        return [{ at, subject: name, label: code(`$${name}`) }];
      }),
  },
  {
    id: 'shellcheck/SC3030',
    name: 'sh-array',
    label: 'arrays',
    instead: 'Keep the list in `set -- …`',
    outcome: 'Elsewhere an array is a syntax error.',
    examples: { bad: 'RUN files=(a b) && touch "${files[@]}"', good: 'RUN set -- a b && touch "$@"' },
    usesIn: ({ script }) =>
      script
        .all('Assignment')
        .flatMap(({ name, value }) => (value.type === 'ArrayValue' ? [{ at: value, subject: name }] : [])),
  },
  {
    id: 'shellcheck/SC3034',
    name: 'sh-read-file',
    label: '`$(< file)`',
    instead: 'Write `$(cat file)`',
    outcome: 'Elsewhere it gives nothing, without any error.',
    examples: { bad: 'RUN echo "v$(< VERSION)"', good: 'RUN echo "v$(cat VERSION)"' },
    usesIn: ({ script }) =>
      script.all('CommandExpansion').flatMap((at) => (onlyReadsFile(stagesInside(at)) ? [{ at }] : [])),
  },
  {
    id: 'shellcheck/SC3057',
    name: 'sh-substring',
    label: '`${name:start:length}`',
    instead: 'Use `cut` or `${name%…}`',
    outcome: 'Elsewhere it ends the script with "Bad substitution".',
    isInBusybox: true,
    examples: { bad: 'ARG COMMIT\nRUN echo "${COMMIT:0:7}"', good: 'ARG COMMIT\nRUN printf \'%.7s\\n\' "$COMMIT"' },
    usesIn: ({ script }) => expansionsWith(script, 'Slice'),
  },
  {
    id: 'shellcheck/SC3060',
    name: 'sh-replacement',
    label: '`${name/old/new}`',
    instead: 'Use `sed` or `${name#…}`',
    outcome: 'Elsewhere it ends the script with "Bad substitution".',
    isInBusybox: true,
    examples: { bad: 'ARG TAG\nRUN echo "${TAG/v/}"', good: 'ARG TAG\nRUN echo "${TAG#v}"' },
    usesIn: ({ script }) => expansionsWith(script, 'Replace'),
  },
];
