import { code } from '../../../messages/wording';
import type { Stage } from '../../../model/model';
import type { ScriptRun } from '../../../model/runs';
import { type Call, callsIn, callsTo } from '../../../shell/analysis/calls';
import { statusUseOf } from '../../../shell/analysis/status-use';
import type { CommandArgument } from '../../../shell/nodes';
import { wordSet } from '../../../source/word-set';
import { stopsOnError } from '../environment';
import { rewrite } from '../script-edits';
import type { Feature, PlainDialect, Use } from './portability-rule';

/** The flags that each builtin takes in POSIX, and those that dash and BusyBox add. */
const FLAGS: ReadonlyMap<string, Partial<Record<PlainDialect, string>> & { readonly sh: string }> = new Map([
  ['cd', { sh: 'LP' }],
  ['export', { sh: 'p', busybox: 'n' }],
  ['hash', { sh: 'r', dash: 'v' }],
  ['jobs', { sh: 'lp' }],
  ['printf', { sh: '' }],
  ['read', { sh: 'r', dash: 'p', busybox: 'dnpstu' }],
  ['readonly', { sh: 'p' }],
  ['trap', { sh: '' }],
  ['type', { sh: '', busybox: 'p' }],
  ['ulimit', { sh: 'f', dash: 'HSacdlmnprstvw', busybox: 'HSacdeilmnqrstuvx' }],
  ['umask', { sh: 'S' }],
  ['unset', { sh: 'fv' }],
  ['wait', { sh: '', busybox: 'n' }],
]);

const POSIX_OPTION = wordSet(`
  allexport errexit ignoreeof monitor noclobber noexec noglob nolog notify nounset verbose vi xtrace
`);
/** dash got `pipefail` after these releases. */
const RELEASE_WITHOUT_PIPEFAIL =
  /jessie|stretch|buster|bullseye|bookworm|trusty|xenial|bionic|focal|jammy|noble|^debian:(?:[89]|1[0-2])\b|ubuntu:?(?:1\d|2[0-4])\.04/;

function surelyLacksPipefail(stage: Stage | undefined): boolean {
  if (stage?.root.kind !== 'image') return false;
  const { repository, tag = '' } = stage.root.image;
  return RELEASE_WITHOUT_PIPEFAIL.test(`${repository}:${tag}`);
}

function leadingFlags({ args, texts, isExternal }: Call): readonly CommandArgument[] {
  const end = texts.findIndex((text) => !/^-[A-Za-z]+$/.test(text));
  return isExternal ? [] : args.slice(0, end === -1 ? args.length : end);
}

function useOfSource(run: ScriptRun, { node, program: at, texts }: Call): Use {
  // Unlike `source`, `.` takes no arguments, and does not look in the working folder.
  if (texts.length !== 1 || !texts[0]?.includes('/'))
    return { at, instead: 'Write `.`, with a path such as `./file` and no arguments' };
  // A build that ignores the failure of `source` works today. `.` ends the script if it cannot read the file.
  const parent = run.script.parentOf(node);
  const hasFallback = parent?.type === 'AndOr' && parent.operators.includes('||');
  const isIgnored = hasFallback || (!stopsOnError(run) && statusUseOf(run.script, node) === 'dropped');
  return isIgnored
    ? { at, instead: 'Write `.` if the file exists and needs no Bash' }
    : { at, fix: rewrite(run.script, at, '.') };
}

export const BUILTIN_FEATURES: readonly Feature[] = [
  {
    id: 'shellcheck/SC3037',
    name: 'sh-echo-flags',
    label: 'a flag of `echo`',
    instead: 'Use `printf`',
    outcome: 'dash prints `-e` as text, so it ends up in the file that is written.',
    isInBusybox: true,
    examples: { bad: 'RUN echo -e "a\\nb" > list', good: "RUN printf 'a\\nb\\n' > list" },
    usesIn: ({ script, dialect }) =>
      callsTo(script, 'echo').flatMap(({ args: [at], texts: [flag = ''], isExternal }) => {
        if (at === undefined || isExternal || !/^-[neE]+$/.test(flag) || (dialect === 'dash' && flag === '-n'))
          return [];
        return [{ at, subject: `echo ${flag}`, label: code(`echo ${flag}`) }];
      }),
  },
  {
    id: 'shellcheck/SC3040',
    name: 'sh-set-option',
    label: 'an option such as `pipefail`',
    instead: 'Do without the option',
    outcome: 'An unknown option ends the script. dash has `pipefail` only since Debian 13.',
    examples: { bad: 'RUN set -o pipefail && make', good: 'SHELL ["/bin/bash", "-o", "pipefail", "-c"]\nRUN make' },
    usesIn: ({ script, dialect, run }) =>
      callsTo(script, 'set').flatMap(({ args, texts }) =>
        args.slice(0, texts.includes('--') ? texts.indexOf('--') : undefined).flatMap((at, index) => {
          const option = at.text;
          if (!/^[-+][a-zA-Z]*o$/.test(texts[index - 1] ?? '') || !/^[a-z-]+$/.test(option)) return [];
          if (POSIX_OPTION.has(option) || (option === 'pipefail' && dialect === 'busybox')) return [];
          const isUncertain = option === 'pipefail' && !surelyLacksPipefail(run.step.stage);
          return [{ at, subject: option, label: code(`set -o ${option}`), isUncertain }];
        }),
      ),
  },
  {
    id: 'shellcheck/SC3045',
    name: 'sh-builtin-flag',
    label: 'a flag that Bash adds to a builtin',
    instead: 'Do without the flag',
    outcome: 'Elsewhere `read -a`, `export -f`, `printf -v` and their like fail.',
    examples: { bad: 'RUN type -p gcc', good: 'RUN command -v gcc' },
    usesIn: ({ script, dialect }) =>
      callsIn(script).flatMap((call) => {
        const flags = FLAGS.get(call.name);
        if (flags === undefined) return [];
        const unknown = new RegExp(`[^-${flags.sh}${flags[dialect] ?? ''}]`);
        return leadingFlags(call).flatMap((at) => {
          const letter = unknown.exec(at.text)?.[0];
          const subject = `${call.name} -${letter ?? ''}`;
          return letter === undefined ? [] : [{ at, subject, label: code(subject) }];
        });
      }),
  },
  {
    id: 'shellcheck/SC3046',
    name: 'sh-source',
    label: '`source`',
    instead: 'Write `.`',
    outcome: 'Elsewhere `source` is not found.',
    isInBusybox: true,
    fixTitle: 'Write `.`',
    examples: { bad: 'RUN source /opt/env.sh && make', good: 'RUN . /opt/env.sh && make' },
    usesIn: ({ script, run }) =>
      callsTo(script, 'source').flatMap((call) => (call.isExternal ? [] : [useOfSource(run, call)])),
  },
];
