// Images and tags that their owners have deleted. Most old images can still be pulled, and are not listed here.
// Sources: docker-library/official-images pull request 20210, bitnami/containers issue 83267, CentOS/sig-cloud-instance-images
// issue 203, and users' reports of failed pulls.
// Checked on 2026-12-21, but not against the registry.
import { type ImageReference, isDockerHub } from '../../dockerfile/image-reference';
import { type Tag, tagOf } from './tag';

export interface Withdrawal {
  /** When it happened, to follow "was deleted from Docker Hub". */
  readonly when: string;
  /** The image to use instead. */
  readonly successor: string;
}

const LONG_TERM_JAVAS = [8, 11, 17, 21, 25];

function temurinFor({ version, words }: Tag): string {
  const java = LONG_TERM_JAVAS.find((line) => line >= Number.parseInt(version ?? '')) ?? Math.max(...LONG_TERM_JAVAS);
  const system = ['alpine', 'windowsservercore', 'nanoserver'].filter((word) => words.has(word));
  return [`eclipse-temurin:${java}`, words.has('jre') ? 'jre' : 'jdk', ...system].join('-');
}

/** The tags of exact versions and of previews were kept: `11.0.16`, `8u342`, `21-ea`. */
function isFloatingJava({ text, version, words }: Tag): boolean {
  const isKept = /^\d+(\.\d|u\d|b\d|-b?\d)/.test(text) || words.has('ea') || words.has('rc');
  return !isKept && (version === undefined || Number(version) <= 26);
}

function dotnetSuccessor(repository: string, { text }: Tag): string {
  const kind = /sdk|build/.test(repository + text) ? 'sdk' : /aspnet/.test(repository + text) ? 'aspnet' : 'runtime';
  return `mcr.microsoft.com/dotnet/${kind}`;
}

/** A digest is left alone, since deleting a tag does not delete what it pointed at. So is a mirror, which may have a copy. */
export function withdrawalOf(image: ImageReference): Withdrawal | undefined {
  const { registry, repository } = image;
  const tag = tagOf(image);
  if (!isDockerHub(registry) || tag.hasDigest) return undefined;
  if (repository === 'java') return { when: 'in 2022', successor: temurinFor(tag) };
  if (/^microsoft\/(dotnet|aspnetcore|aspnetcore-build)$/.test(repository)) {
    return { when: 'in 2021', successor: dotnetSuccessor(repository, tag) };
  }
  if (tag.isPartlyUnknown) return undefined;
  if (repository === 'centos' && tag.text === 'latest')
    return { when: 'in 2025', successor: 'quay.io/centos/centos:stream10' };
  if (repository === 'openjdk' && isFloatingJava(tag)) return { when: 'in November 2025', successor: temurinFor(tag) };
  // Bitnami could not move the images on its oldest systems, and `minideb` is not a part of its catalogue.
  const wasMoved = tag.version !== undefined && !/debian-(8|9|10)|centos|ol-7/.test(tag.text);
  if (/^bitnami\/(?!minideb|sealed-secrets)[\w-]+$/.test(repository) && wasMoved) {
    return { when: 'in 2025', successor: `${repository.replace('bitnami', 'bitnamilegacy')}:${tag.text}` };
  }
  return undefined;
}
