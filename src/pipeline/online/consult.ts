// Asks the registries about the images of all Dockerfiles at once, before any is linted.
import { familiarName } from '../../dockerfile/image-reference';
import type { AskRegistries, ImageQuestion, RegistryAnswer } from '../../image/registry/answer';
import { answerKey, type RegistryAnswers } from '../../image/registry/job-answers';
import type { Invocation } from '../../invocations/invocation';
import { code, counted, listed } from '../../messages/wording';
import { groupBy } from '../../source/group-by';
import { Memo } from '../../workspace/cache/cached-workspace';
import type { Workspace } from '../../workspace/workspace';
import type { Job } from '../plan/plan';
import { builtImageMatcher, questionsAbout } from './questions';

const MAX_NAMES_IN_NOTE = 3;

const keptQuestions = new Memo<readonly ImageQuestion[]>();

interface Answered extends ImageQuestion {
  readonly job: Job;
  readonly answer: RegistryAnswer;
}

/** One note for each reason, also if the run lints more than once. */
function noteFailures(answered: readonly Answered[], warnings: Set<string>): void {
  const failed = answered.flatMap(({ image, answer }) => (answer.kind === 'unanswered' ? [{ image, ...answer }] : []));
  for (const [reason, failures] of groupBy(failed, (failure) => failure.reason)) {
    if ([...warnings].some((warning) => warning.startsWith(reason))) continue;
    const names = [...new Set(failures.map(({ image }) => code(familiarName({ ...image, digest: undefined }))))];
    const more = names.splice(MAX_NAMES_IN_NOTE).length;
    const images = listed(more > 0 ? [...names, counted(more, 'more image')] : names);
    warnings.add(`${reason}. Only the offline checks ran on ${images}.`);
  }
}

export interface Consultation {
  readonly ask: AskRegistries;
  readonly workspace: Workspace;
  readonly jobs: readonly Job[];
  /** All that are known. An image that one of them makes is not asked about. */
  readonly builds: readonly Invocation[];
  readonly warnings: Set<string>;
}

export async function consultRegistries(consultation: Consultation): Promise<ReadonlyMap<Job, RegistryAnswers>> {
  const { ask, workspace, jobs, builds, warnings } = consultation;
  const isBuiltHere = builtImageMatcher(builds);
  const questions = jobs.flatMap((job) =>
    keptQuestions
      .get(workspace, { key: job.key, given: [job] }, (recorded) => questionsAbout(job, recorded))
      .filter(({ image }) => !isBuiltHere(image))
      .map((question) => ({ ...question, job })),
  );
  const answers = await ask(questions.map(({ image, platforms }) => ({ image, platforms })));
  const answered = questions.flatMap((question, index) =>
    answers[index] ? [{ ...question, answer: answers[index] }] : [],
  );
  noteFailures(answered, warnings);
  return new Map(
    [...groupBy(answered, ({ job }) => job)].map(([job, own]) => [
      job,
      new Map(own.map(({ image, answer }) => [answerKey(image), answer])),
    ]),
  );
}
