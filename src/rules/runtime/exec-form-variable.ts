import type { Word } from '../../dockerfile/nodes';
import { code } from '../../messages/wording';
import { declarationsOf } from '../../model/declarations';
import { stepsFrom } from '../../model/lineage';
import { isStep, type Stage, type Step } from '../../model/model';
import type { DockerfileContext } from '../context';
import { defineRule } from '../rule';
import { textOfProgram } from './copied-program';

const VARIABLE = /(?<![\\$])\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)(?:[:#%/-][^${}]*)?\})/g;

/** Programs that give `$` a meaning themselves, and the flags with which any program takes a script. */
const READS_VARIABLES =
  /(^|[/\\])((ba|da|a|z|k|fi|c|tc|pw)?sh|powershell|cmd|su|runuser|eval|envsubst|[gm]?awk|perl|sed|make|watch|execlineb)(\.exe)?$|^(-S|-Command|--eval)$/i;
const TAKES_CODE = /^(node|php|python[\d.]*|ruby) -[cer]\b/;

/** Spring and its like fill in `--name=${VARIABLE}` themselves. */
const JAVA_PLACEHOLDER = /^-[-D][\w.-]+=.*\$\{/;

/** A script that evaluates its arguments, or looks for the text of a variable in them. */
const EXPANDS_ARGUMENTS = /\b(?:eval|envsubst)\b.*\$[*@]|\$[*@].*\benvsubst\b|sh -\w*c "\$[*@]"|=[~=] *"?\\\$[A-Z{]/;

export function readsVariables(words: readonly Pick<Word, 'text'>[]): boolean {
  const texts = words.map(({ text }) => text);
  return texts.some((text) => READS_VARIABLES.test(text)) || TAKES_CODE.test(texts.slice(0, 2).join(' '));
}

function isExpandingEntrypoint(build: DockerfileContext, step: Step): boolean {
  if (!isStep(step, 'ENTRYPOINT')) return false;
  const { command } = step.instruction;
  if (command.form === 'shell' || readsVariables(command.words)) return true;
  const [program] = command.words;
  return program !== undefined && EXPANDS_ARGUMENTS.test(textOfProgram(build, step, program.text) ?? '');
}

/** In these stages the CMD is handed to a shell, which does expand its variables. */
function stagesWithExpandingEntrypoint(build: DockerfileContext): Set<Stage | undefined> {
  const steps = stepsFrom(build.model, (step) => isExpandingEntrypoint(build, step));
  return new Set([...steps].map(({ stage }) => stage));
}

export const execFormVariable = defineRule({
  id: 'dockerlint/exec-form-variable',
  name: 'exec-form-variable',
  category: 'reliability',
  severity: 'warning',
  summary: 'Do not put a variable in a JSON array, unless the array starts a shell.',
  why: 'Docker leaves it to the shell to expand variables in a command. Without a shell, the program gets the text `$PORT`, and not its value.',
  examples: { bad: 'CMD ["serve", "--port", "$PORT"]', good: 'CMD ["sh", "-c", "exec serve --port \\"$PORT\\""]' },

  check(context) {
    const { model, steps, report } = context;
    // Most files have no variable in a JSON array, and their entrypoint need not be read.
    let expandingStages: Set<Stage | undefined> | undefined;
    for (const { instruction, stage } of steps('RUN', 'CMD', 'ENTRYPOINT', 'HEALTHCHECK')) {
      const { kind, command } = instruction;
      if (command?.form !== 'exec' || readsVariables(command.words)) continue;
      if (!command.words.some(({ text }) => text.includes('$'))) continue;
      if (kind === 'CMD' && (expandingStages ??= stagesWithExpandingEntrypoint(context)).has(stage)) continue;
      const isJava = command.words.some(({ text }) => /(^|\/)java$/.test(text));
      for (const word of command.words.filter(({ text }) => !(isJava && JAVA_PLACEHOLDER.test(text)))) {
        for (const { index, 0: written, 1: plain, 2: name = plain ?? '' } of word.text.matchAll(VARIABLE)) {
          // A name such as nginx's `$host` belongs to the program.
          if (/[a-z]/.test(name) && !declarationsOf(model).has(name)) continue;
          report({
            at: word.spanOf(index, index + written.length),
            subject: `${kind} ${name}`,
            message: `Nothing expands ${code(written)} in the JSON form. Write its value, or start a shell: \`["sh", "-c", "exec …"]\`.`,
          });
        }
      }
    }
  },
});
