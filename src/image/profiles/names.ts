import { type ImageReference, isDockerHub } from '../../dockerfile/image-reference';
import { UNKNOWN_MARK } from '../../source/value';

/** Registries that serve all of Docker Hub under its own paths. */
const HUB_MIRRORS = /^(mirror\.gcr\.io|docker\.m\.daocloud\.io|registry\.hub\.docker\.com)\//;

/** Proxy caches put Docker Hub below a path of their own: `harbor.example.com/dockerhub/library/node`. */
const BELOW_PROXY = /^.*\/(?:library|dependency_proxy\/containers|docker\.io)\/(?:library\/)?/;

/** Docker Hub has the official images once more for each architecture. */
const ARCHITECTURES = /^(amd64|i386|arm32v[567]|arm64v8|ppc64le|s390x|riscv64)\//;

/** Harbor's own default project is called `library` too, so the host must say that it is a mirror, or a path must. */
const isOwnLibrary = ({ registry = '', repository }: ImageReference): boolean =>
  repository.startsWith('library/') && !/mirror|proxy|cache|docker-?hub/.test(registry);

/**
 * The name by which the tables know the image: `node` for `docker.io/library/node`, and for
 * `public.ecr.aws/docker/library/node` too. Undefined if a variable hides a part of it.
 */
export function canonicalName(image: ImageReference): string | undefined {
  const { registry = '', repository } = image;
  if (isDockerHub(image.registry))
    return repository.includes(UNKNOWN_MARK) ? undefined : repository.replace(ARCHITECTURES, '');
  const full = `${registry}/${repository}`;
  const name = isOwnLibrary(image) ? full : full.replace(BELOW_PROXY, '');
  return name.includes(UNKNOWN_MARK) ? undefined : name.replace(HUB_MIRRORS, '').replace(/^library\//, '');
}
