// One repository of a registry, spoken to as the OCI distribution specification says. Each thing is asked for once.
import * as v from 'valibot';
import { isDigest } from '../../dockerfile/image-reference';
import { LIMITS } from '../../source/limits';
import { cached } from '../../source/memoize';
import { authorize, refusal } from './authorization';
import type { Credentials } from './credentials';
import type { DigestCache } from './digest-cache';
import { digestOf, hasDigest, parseJson } from './documents';
import type { Endpoint } from './endpoints';
import { type Channel, exchange } from './exchange';
import { RegistryFailure } from './failure';
import type { Reply } from './network';

/** Without all four, a registry answers 404, or converts the manifest and so changes its digest. */
const MANIFEST_TYPES = [
  'application/vnd.oci.image.index.v1+json',
  'application/vnd.oci.image.manifest.v1+json',
  'application/vnd.docker.distribution.manifest.list.v2+json',
  'application/vnd.docker.distribution.manifest.v2+json',
].join(', ');

const TagList = v.object({ tags: v.nullable(v.array(v.string()), []) });

export interface Connection {
  readonly endpoint: Endpoint;
  readonly channel: Channel;
  readonly cache: DigestCache;
  /** Called only when the registry asks for a login. */
  readonly credentials: () => Promise<Credentials | undefined>;
}

const unexpected = ({ status }: Reply): RegistryFailure => new RegistryFailure(`answered with HTTP ${status}`);

export class Repository {
  readonly #digests = new Map<string, Promise<string | undefined>>();
  readonly #contents = new Map<string, Promise<Buffer>>();
  #tags: Promise<string[]> | undefined;
  #authorization: Promise<string> | undefined;

  constructor(
    readonly connection: Connection,
    private readonly path: string,
  ) {}

  /** What a tag or a digest stands for. Undefined if the registry says that there is no such thing. */
  resolve(reference: string): Promise<string | undefined> {
    return cached(this.#digests, reference, async () => {
      // Docker Hub does not count a HEAD towards its rate limit.
      const head = await this.#ask('HEAD', `manifests/${reference}`);
      if (head.status === 404) return undefined;
      if (head.status !== 200 && head.status !== 405) throw unexpected(head);
      const digest = isDigest(reference) ? reference : (head.headers['docker-content-digest'] ?? '');
      return head.status === 200 && isDigest(digest) ? digest : this.#resolveByContent(reference);
    });
  }

  /** A manifest or a blob, verified against its digest. */
  read(kind: 'manifests' | 'blobs', digest: string): Promise<Buffer> {
    const { cache } = this.connection;
    return cached(this.#contents, digest, async () => {
      const kept = await cache.read(digest);
      if (kept) return kept;
      const reply = await this.#ask('GET', `${kind}/${digest}`);
      if (reply.status !== 200) throw unexpected(reply);
      if (!hasDigest(reply.body, digest)) throw new RegistryFailure('sent content that does not match its digest');
      cache.write(digest, reply.body);
      return reply.body;
    });
  }

  /** As many as the registry lists: they only serve to suggest one. */
  tags(): Promise<string[]> {
    return (this.#tags ??= this.#listTags('', LIMITS.registryTagPages, LIMITS.registryTags).catch(() => []));
  }

  async #listTags(query: string, pages: number, room: number): Promise<string[]> {
    const { status, headers, body } = await this.#ask('GET', `tags/list${query}`);
    const tags = (status === 200 ? parseJson(TagList, body)?.tags : undefined) ?? [];
    const valid = tags.slice(0, room).filter((tag) => /^\w[\w.-]{0,127}$/.test(tag));
    // Only the query of the link is taken, so that the next page comes from the same place.
    const next = /^<[^?>]*(\?[^>]*)>;\s*rel="?next/.exec(headers.link ?? '')?.[1];
    if (next === undefined || pages === 1 || tags.length >= room) return valid;
    return [...valid, ...(await this.#listTags(next, pages - 1, room - tags.length))];
  }

  /** For a registry that gives no digest in reply to a HEAD. */
  async #resolveByContent(reference: string): Promise<string | undefined> {
    const reply = await this.#ask('GET', `manifests/${reference}`);
    if (reply.status === 404) return undefined;
    if (reply.status !== 200) throw unexpected(reply);
    const digest = digestOf(reply.body);
    this.#contents.set(digest, Promise.resolve(reply.body));
    return isDigest(reference) ? reference : digest;
  }

  async #ask(method: 'HEAD' | 'GET', path: string): Promise<Reply> {
    const { endpoint, channel, credentials } = this.connection;
    const url = new URL(`${endpoint.api.href}${this.path}/${path}`);
    if (endpoint.upstream !== undefined) url.searchParams.set('ns', endpoint.upstream);
    const accept = path.startsWith('manifests/') ? MANIFEST_TYPES : '*/*';
    const send = (authorization: string | undefined): ReturnType<typeof exchange> => {
      const headers = { accept, 'user-agent': 'dockerlint', ...(authorization !== undefined && { authorization }) };
      return exchange(channel, { url, method, headers });
    };

    const used = await this.#authorization;
    let reply = await send(used);
    // A server that the request was redirected to does not get to ask for the registry's login.
    if (reply.status === 401 && used === undefined && reply.url.origin === url.origin) {
      const challenges = reply.headers['www-authenticate'] ?? '';
      this.#authorization ??= credentials().then((login) => authorize(channel, challenges, this.path, login));
      reply = await send(await this.#authorization);
    }
    if (reply.status === 401 || reply.status === 403) throw refusal(await credentials());
    return reply;
  }
}
