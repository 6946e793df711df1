import { code } from '../../messages/wording';
import { withAncestors } from '../../model/lineage';
import { type BuildModel, isStep, type Step } from '../../model/model';
import { isWindowsStage } from '../../model/windows';
import { memoize } from '../../source/memoize';
import { wordSet } from '../../source/word-set';
import type { DockerfileContext } from '../context';
import { type Edit, replace } from '../edits';
import { lacksShebang } from './copied-program';

/** The edit that makes a command a JSON array of its words, or else what stands in the way. */
export type ExecForm =
  | { readonly kind: 'ready'; readonly fix: Edit }
  /** It uses variables, operators or builtins, or a SHELL that does more than start it. */
  | { readonly kind: 'needs-shell' }
  /** `advice` is the start of a sentence. */
  | { readonly kind: 'needs-change'; readonly advice: string };

const PLAIN_WORD = /[\w@%+=:,./-]+|"[^"$`\\]*"|'[^'\\]*'/g;

const SHELL_WORDS = wordSet(`
  . : alias case cd command eval exit export for hash if read set source start time trap type ulimit umask unset until
  wait while
`);

/** The words of a command that uses nothing of the shell but its quotes. */
function plainWords(script: string): string[] | undefined {
  const words = script.match(PLAIN_WORD) ?? [];
  const gaps = script.split(PLAIN_WORD);
  const isPlain = gaps.every((gap, index) =>
    index === 0 || index === words.length ? gap === '' : /^[ \t]+$/.test(gap),
  );
  const unquoted = words
    .slice(words[0] === 'exec' ? 1 : 0)
    .map((word) => (/^['"]/.test(word) ? word.slice(1, -1) : word));
  const [program] = unquoted;
  if (!isPlain || program === undefined) return undefined;
  return SHELL_WORDS.has(program) || /^\w+=|\.(?:bat|cmd)$| /.test(program) ? undefined : unquoted;
}

/** The stages that have a CMD, and those that they are built on. */
const stagesBeforeCmd = memoize(({ stages }: BuildModel) =>
  withAncestors(stages.filter(({ steps }) => steps.some((step) => isStep(step, 'CMD')))),
);

/** An ENTRYPOINT in shell form ignores the CMD. In exec form it gets the CMD as its arguments. */
function wouldReceiveCmd({ model, invocation }: DockerfileContext, { instruction, stage }: Step): boolean {
  const hasCmd =
    (stage !== undefined && stagesBeforeCmd(model).has(stage)) || invocation.runtime?.command !== undefined;
  return instruction.kind === 'ENTRYPOINT' && hasCmd;
}

export function execFormOf(build: DockerfileContext, step: Step<'CMD' | 'ENTRYPOINT' | 'HEALTHCHECK'>): ExecForm {
  const { command } = step.instruction;
  const words = command?.form === 'shell' ? plainWords(command.script.text) : undefined;
  const program = words?.[0];
  if (!command || !words || program === undefined || step.state.shell) return { kind: 'needs-shell' };
  // On Windows, many commands are built into cmd.
  if (isWindowsStage(build.model, step.stage) && !/\.exe$/i.test(program)) return { kind: 'needs-shell' };
  if (wouldReceiveCmd(build, step)) {
    return { kind: 'needs-change', advice: 'Check that the program should get the CMD as its arguments' };
  }
  if (lacksShebang(build, step, program))
    return { kind: 'needs-change', advice: `Give ${code(program)} a \`#!\` line` };
  return { kind: 'ready', fix: replace(command, `[${words.map((word) => JSON.stringify(word)).join(', ')}]`) };
}
