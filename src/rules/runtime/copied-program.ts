// Reads the script that a container starts, to hold back a fix or a finding. The image model is asked first. It forgets a
// file's text once a command such as `sed -i` has touched it, and knows no relative path on an unknown base. Here the text
// as it was copied is still the best guess, so the COPY steps are searched next.
import { flagOf } from '../../dockerfile/nodes';
import { placedFileAt } from '../../image/files/file-at';
import { resolvePath } from '../../image/files/path-patterns';
import { placedProgram } from '../../image/programs';
import { isStep, type Stage, type Step } from '../../model/model';
import { destinationOf } from '../../model/state';
import { utf8Text } from '../../source/bytes';
import * as posix from '../../source/posix-path';
import type { DockerfileContext } from '../context';
import { peekAt } from '../files/peek';

/** The search for a script's COPY goes back this far, which keeps the work on a huge Dockerfile linear. */
const MAX_STEPS = 200;

/** Last first, and on into the stages that this one is built on. */
function lastStepsOf(last: Stage): Step[] {
  const steps: Step[] = [];
  for (
    let stage: Stage | undefined = last;
    stage && steps.length < MAX_STEPS;
    stage = stage.base.kind === 'stage' ? stage.base.stage : undefined
  ) {
    steps.push(...stage.steps.slice(-MAX_STEPS).reverse());
  }
  return steps;
}

/** The text of the file that a COPY or ADD puts at `program`, which is an absolute path or a name on the PATH. */
function textCopiedBy(build: DockerfileContext, step: Step<'COPY' | 'ADD'>, program: string): string | undefined {
  const { sources, heredocs } = step.instruction;
  const destination = posix.resolve(destinationOf(step).shape);
  const isOnPath = !program.includes('/');
  const isRenamed = isOnPath ? posix.basename(destination) === program : destination === program;
  const inside = isOnPath ? program : posix.relative(destination, program);
  const isElsewhere = isOnPath ? !/\/s?bin$/.test(destination) : inside.startsWith('..');
  if (flagOf(step.instruction, 'from') || (isElsewhere && !isRenamed)) return undefined;
  const heredoc = heredocs.find(({ name }) => isRenamed || name === inside);
  if (heredoc) return heredoc.body.text;
  for (const path of sources.flatMap((source) => step.expand(source).exact ?? [])) {
    const isNamed = isRenamed || posix.basename(path) === inside;
    // A folder gives its content, and `bin/*` does the same.
    const file = peekAt(build, isNamed ? path : posix.join(path.replace(/[^/]*\*[^/]*$/, ''), inside));
    if (file?.kind === 'bytes') return utf8Text(file.bytes);
  }
  return undefined;
}

/** The model also follows `COPY --from` and the PATH. */
function textInImage(
  { image: model, workspace }: DockerfileContext,
  stage: Stage,
  program: string,
): string | undefined {
  const image = model.after(stage);
  const file = program.includes('/')
    ? placedFileAt(image, resolvePath(image.workdir, program))
    : placedProgram(image, program);
  const content = file.answer === 'yes' ? file.content : undefined;
  if (content === undefined || 'text' in content) return content?.text;
  const read = workspace.read(content.path);
  return read.kind === 'bytes' ? utf8Text(read.bytes) : undefined;
}

/** The text of a program that the step's stage has copied in. Undefined if it cannot be read. */
export function textOfProgram(build: DockerfileContext, { stage }: Step, program: string): string | undefined {
  if (stage === undefined) return undefined;
  const known = textInImage(build, stage, program);
  if (known !== undefined) return known;
  const path = program.includes('/') ? posix.resolve(stage.final.workdir?.shape ?? '', program) : program;
  for (const step of lastStepsOf(stage)) {
    const text = isStep(step, 'COPY', 'ADD') ? textCopiedBy(build, step, path) : undefined;
    if (text !== undefined) return text;
  }
  return undefined;
}

/** Whether the program is a copied script with no `#!` line. A shell runs such a file itself, but the kernel cannot. */
export function lacksShebang(build: DockerfileContext, step: Step, program: string): boolean {
  const text = textOfProgram(build, step, program);
  return text !== undefined && !text.startsWith('#!') && !text.startsWith('\x7fELF');
}
