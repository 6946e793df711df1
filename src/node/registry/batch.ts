// Asks about several images within one deadline. Whatever goes wrong becomes an answer: nothing here throws.
import { setMaxListeners } from 'node:events';
import type { ImageReference } from '../../dockerfile/image-reference';
import type { RegistryAnswer } from '../../image/registry/answer';
import { groupBy } from '../../source/group-by';
import { cached } from '../../source/memoize';
import { type Credentials, credentialsFor } from './credentials';
import type { DigestCache } from './digest-cache';
import { type Endpoint, type Endpoints, registryNameOf, repositoryPathOf } from './endpoints';
import { type Channel, TIMED_OUT } from './exchange';
import { RegistryFailure } from './failure';
import type { EntryChooser } from './image-reader';
import { lookUp } from './look-up';
import type { OpenNetwork } from './network';
import { Repository } from './repository';

export interface Client {
  readonly endpoints: Endpoints;
  readonly env: NodeJS.ProcessEnv;
  readonly cache: DigestCache;
  readonly openNetwork: OpenNetwork;
  /** For one batch. */
  readonly milliseconds: number;
}

export interface Wanted {
  readonly image: ImageReference;
  readonly choose: EntryChooser;
}

/** The servers that are asked nothing more, by name, each with the reason. */
export type GivenUp = Map<string, RegistryAnswer>;

/** For each server, so that a slow one holds up no other. */
const IMAGES_AT_A_TIME = 4;

const unanswered = (name: string, what: string): RegistryAnswer => ({ kind: 'unanswered', reason: `${name} ${what}` });

class Batch {
  readonly answers = new Map<Wanted, RegistryAnswer>();
  readonly #repositories = new Map<string, Repository>();
  readonly #logins = new Map<string, Promise<Credentials | undefined>>();

  constructor(
    private readonly client: Client,
    private readonly channel: Omit<Channel, 'trusted'>,
    private readonly givenUp: GivenUp,
  ) {}

  /** Several of these take their turns on one queue. */
  async work(queue: Wanted[]): Promise<void> {
    for (let wanted = queue.shift(); wanted && !this.channel.signal.aborted; wanted = queue.shift())
      this.answers.set(wanted, await this.#answer(wanted));
  }

  async #answer({ image, choose }: Wanted): Promise<RegistryAnswer> {
    const endpoint = this.client.endpoints.of(image);
    if (!endpoint) return unanswered(registryNameOf(image), 'was not asked, since `--registry` does not name it');
    try {
      return this.givenUp.get(endpoint.name) ?? (await lookUp(this.#repositoryOf(endpoint, image), image, choose));
    } catch (error) {
      const isForeseen = error instanceof RegistryFailure;
      const answer = unanswered(endpoint.name, isForeseen ? error.message : 'sent a reply that cannot be used');
      if (isForeseen && error.reach === 'registry') this.givenUp.set(endpoint.name, answer);
      return answer;
    }
  }

  #repositoryOf(endpoint: Endpoint, image: ImageReference): Repository {
    const { endpoints, env, cache } = this.client;
    const channel = { ...this.channel, trusted: [endpoint.api, ...endpoints.named] };
    const credentials = (): Promise<Credentials | undefined> =>
      cached(this.#logins, endpoint.name, () => credentialsFor(endpoint.name, { env, signal: channel.signal }));
    const path = repositoryPathOf(image);
    const key = `${registryNameOf(image)}/${path}`;
    return cached(this.#repositories, key, () => new Repository({ endpoint, channel, cache, credentials }, path));
  }
}

/** An answer for each image, in their order. No connection outlives it. */
export async function askAll(
  client: Client,
  images: readonly Wanted[],
  givenUp: GivenUp = new Map(),
): Promise<RegistryAnswer[]> {
  const { endpoints, env, openNetwork, milliseconds } = client;
  const controller = new AbortController();
  const { signal } = controller;
  setMaxListeners(0, signal);
  const batch = new Batch(
    client,
    { network: openNetwork(signal, env), deadline: Date.now() + milliseconds, signal },
    givenUp,
  );
  const serverOf = ({ image }: Wanted): string => endpoints.of(image)?.name ?? registryNameOf(image);
  const queues = [...groupBy(images, serverOf).values()].map((group) => [...group]);
  const workers = queues.flatMap((queue) => Array.from({ length: IMAGES_AT_A_TIME }, () => batch.work(queue)));

  let timer: NodeJS.Timeout | undefined;
  await Promise.race([Promise.all(workers), new Promise((resolve) => (timer = setTimeout(resolve, milliseconds)))]);
  clearTimeout(timer);
  const late = (server: string): RegistryAnswer => cached(givenUp, server, () => unanswered(server, TIMED_OUT));
  const answers = images.map((wanted) => batch.answers.get(wanted) ?? late(serverOf(wanted)));
  controller.abort();
  return answers;
}
