import type { Dockerfile } from '../dockerfile/nodes';
import { type Dialect, dialectOf } from '../shell/dialect';
import { readShellArguments, type ShellOptions } from '../shell/shell-options';
import type { MappedText } from '../source/mapped-text';
import { memoize } from '../source/memoize';
import { lastIndexStartingBy } from '../source/span';
import { defaultShellOf } from './default-shell';
import { stepsFrom } from './lineage';
import type { StageGraph, Step } from './model';
import { memoizeByStages } from './stage-graph';
import { isWindowsScript } from './windows';

/** The POSIX shell that reads a script. */
export interface Interpreter {
  readonly dialect: Dialect;
  /** What it starts with, from the flags in SHELL or in the shebang. */
  readonly options: ShellOptions;
  /** What names it. By `default` it is the base image's `/bin/sh`. */
  readonly namedBy: 'shebang' | 'directive' | 'instruction' | 'default';
}

interface ShellDirective {
  readonly start: number;
  readonly words: readonly string[];
}

const SHELL_DIRECTIVE = /^(?:hadolint|dockerlint)\s+shell\s*=([^#]*)/;
const SH_BECOMES_BASH = /\bbash["']?\s+["']?(?:\/usr)?\/bin\/sh\b|\bdpkg-reconfigure\s[\w =-]{0,40}\bdash\b/;

function wordsOf(text: string): string[] {
  return text.trim().split(/\s+/);
}

const shellDirectivesOf = memoize(({ comments }: Dockerfile): ShellDirective[] =>
  comments.flatMap(({ text, span }) => {
    const shell = SHELL_DIRECTIVE.exec(text.text)?.[1];
    return shell?.trim() ? [{ start: span.start, words: wordsOf(shell) }] : [];
  }),
);

const stepsWhereShIsBash = memoizeByStages((model: StageGraph) =>
  stepsFrom(
    model,
    ({ instruction }) => instruction.kind === 'RUN' && SH_BECOMES_BASH.test(instruction.argumentText.text),
  ),
);

/** Which shell the image has as `/bin/sh` at this step. */
export function dialectOfSh(model: StageGraph, step: Step): Dialect {
  if (stepsWhereShIsBash(model).has(step)) return 'bash';
  if (step.stage?.hasOpenBase) return 'sh';
  const shell = step.stage && defaultShellOf(step.stage);
  return shell === undefined || shell === 'windows' ? 'sh' : shell;
}

/** A directive holds to the end of the file, and a SHELL after it overrides it. */
function chooseShell(
  { dockerfile }: StageGraph,
  { instruction, stage, state: { shell } }: Step,
  script: MappedText,
): [Interpreter['namedBy'], readonly string[]] {
  if (script === instruction.heredocs[0]?.body && script.text.startsWith('#!')) {
    return ['shebang', wordsOf(script.text.slice(2).split('\n', 1).join(''))];
  }
  const directives = shellDirectivesOf(dockerfile);
  const directive = directives[lastIndexStartingBy(directives, instruction.span.start, ({ start }) => start)];
  if (directive && directive.start > (shell?.span.start ?? -1)) return ['directive', directive.words];
  const words = shell?.words.map(({ text }) => text) ?? stage?.published?.shell ?? [];
  return shell || words.length > 0 ? ['instruction', words] : ['default', ['/bin/sh']];
}

/** Undefined if the script is for PowerShell, cmd, Python or anything else that is no POSIX shell. */
export function interpreterOf(model: StageGraph, step: Step, script: MappedText): Interpreter | undefined {
  const [namedBy, words] = chooseShell(model, step, script);
  if (namedBy === 'default' && isWindowsScript(model, step, script.text)) return undefined;
  // The shell may follow a launcher, as in `/usr/bin/env bash` or `conda run bash -c`.
  const at = words.findIndex((word) => dialectOf(word) !== undefined);
  const dialect = dialectOf(words[at] ?? '');
  if (dialect === undefined) return undefined;
  const { options } = readShellArguments(words.slice(at + 1));
  const isImageShell = dialect === 'sh' && namedBy !== 'directive';
  return { dialect: isImageShell ? dialectOfSh(model, step) : dialect, options, namedBy };
}
