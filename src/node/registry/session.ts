// What `--online` asks through. It remembers answers, so that fixes, `--since` and each key press in an editor do not
// ask again.
import type { AskRegistries, ImageQuestion, RegistryAnswer } from '../../image/registry/answer';
import { answerKey } from '../../image/registry/job-answers';
import { servesPlatform } from '../../image/registry/platforms';
import type { LintOptions } from '../../pipeline/options';
import { uniqueBy } from '../../source/group-by';
import { LIMITS } from '../../source/limits';
import { askAll, type Client, type GivenUp } from './batch';
import { digestCacheIn } from './digest-cache';
import { endpointsFor } from './endpoints';
import type { EntryChooser } from './image-reader';
import { openNetwork } from './network';

/** An editor stays open for days, while tags move and networks come back. */
const MILLISECONDS_KEPT = { found: 600_000, missing: 600_000, unanswered: 120_000 } as const;

const TOO_MANY: RegistryAnswer = {
  kind: 'unanswered',
  reason: `Registries are asked about at most ${LIMITS.registryImages} images`,
};

/** Throws a `UserError` for a bad option. */
export function clientFor(options: LintOptions): Client {
  const { env } = process;
  const milliseconds = LIMITS.registryMilliseconds;
  return { endpoints: endpointsFor(options), env, cache: digestCacheIn(env), openNetwork, milliseconds };
}

export function entriesFor(platforms: readonly string[]): EntryChooser {
  const wanted = platforms.length > 0 ? platforms : ['linux/amd64'];
  return (entries) => {
    const fitting = wanted.flatMap(
      (each) => entries.findLast(({ platform }) => platform !== undefined && servesPlatform(platform, each)) ?? [],
    );
    return fitting.length > 0 ? fitting : entries.slice(0, 1);
  };
}

const keyOf = ({ image, platforms }: ImageQuestion): string => [answerKey(image), ...platforms].join(' ');

export function openSession(client: Client): AskRegistries {
  const kept = new Map<string, { readonly answer: RegistryAnswer; readonly until: number }>();
  let failed: { readonly servers: GivenUp; readonly until: number } | undefined;
  return async (questions) => {
    if (!failed?.servers.size || failed.until < Date.now())
      failed = { servers: new Map(), until: Date.now() + MILLISECONDS_KEPT.unanswered };
    for (const [key, { until }] of kept) if (until < Date.now()) kept.delete(key);
    const open = uniqueBy(questions, keyOf)
      .filter((question) => !kept.has(keyOf(question)))
      .slice(0, LIMITS.registryImages);
    const wanted = open.map(({ image, platforms }) => ({ image, choose: entriesFor(platforms) }));
    const answers = await askAll(client, wanted, failed.servers);
    for (const [index, question] of open.entries()) {
      const answer = answers[index];
      if (answer) kept.set(keyOf(question), { answer, until: Date.now() + MILLISECONDS_KEPT[answer.kind] });
    }
    return questions.map((question) => kept.get(keyOf(question))?.answer ?? TOO_MANY);
  };
}
