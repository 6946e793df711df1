// Images whose tags are unusual, so that "each build may get another image: give it a version tag" would be wrong.
import type { ImageReference } from '../../dockerfile/image-reference';

/** A system or a runtime with a number after it: `ubi9`, `cc-debian13`, `python-312`, `manylinux_2_28`. */
const NUMBERED_PRODUCT =
  /(?:^|[/_.-])(?:almalinux|alpine|amazonlinux|centos|debian|dotnet|fedora|go|golang|java|jdk|jre|manylinux|musllinux|node|nodejs|openjdk|php|postgres|postgresql|python|rhel|rockylinux|ruby|ubi|ubuntu)[_-]?\d/;
const DOTTED_VERSION = /[a-z_-]\d+\.\d+[^/]*$/;
const RELEASE_NAME = /(?:^|[/_.-])(?:buster|bullseye|bookworm|trixie|bionic|focal|jammy|noble)(?:$|[_.-])/;

/** The first part of a name on Docker Hub is an account, which says nothing about the image. */
function withoutAccount({ repository }: ImageReference): string {
  return /^(?:ubi|rhel)\d+\//.test(repository) ? repository : repository.slice(repository.indexOf('/') + 1);
}

export function hasVersionInName(image: ImageReference): boolean {
  return [NUMBERED_PRODUCT, DOTTED_VERSION, RELEASE_NAME].some((pattern) => pattern.test(withoutAccount(image)));
}

/** Google's distroless images have their version only in names such as `static-debian13`. */
export function isDistroless({ registry, repository }: ImageReference): boolean {
  return registry === 'gcr.io' && repository.startsWith('distroless/');
}

/** Chainguard's free images have no tags but `latest` and `latest-dev`. */
export function hasOnlyLatest({ registry, repository }: ImageReference): boolean {
  return registry === 'cgr.dev' && repository.startsWith('chainguard/');
}

/** https://techcommunity.microsoft.com/t5/containers/removing-the-latest-tag-an-update-on-mcr/ba-p/393045 */
export function lacksLatest({ registry, repository }: ImageReference): boolean {
  return registry === 'mcr.microsoft.com' && /^windows(?:\/(?:nanoserver|servercore))?$/.test(repository);
}
