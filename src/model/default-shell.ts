import { type ImageReference, isDockerHub } from '../dockerfile/image-reference';
import { profileOf } from '../image/profiles/lookup';
import type { Dialect } from '../shell/dialect';
import { memoize } from '../source/memoize';
import { UNKNOWN_MARK } from '../source/value';
import type { Stage } from './model';

type DefaultShell = Dialect | 'windows';

/** Words in an image's tag or name that give its system away. */
const SYSTEMS: readonly (readonly [DefaultShell, RegExp])[] = [
  ['windows', /^(?:windows|windowsservercore|servercore|nanoserver|ltsc\d+)$/],
  ['busybox', /^(?:alpine\d*|busybox|wolfi|chainguard)$/],
  ['bash', /^(?:fedora|centos\d*|rhel\d*|ubi\d*|rockylinux\d*|almalinux\d*|oraclelinux\d*|amazonlinux|al2|al2023)$/],
  ['bash', /^(?:opensuse|suse|bci|archlinux|photon|mariner\d*|azurelinux\d*|manylinux\w*|c\d+s|sclorg)$/],
  ['dash', /^(?:debian\d*|jessie|stretch|buster|bullseye|bookworm|trixie|forky|sid)$/],
  ['dash', /^(?:ubuntu\d*|trusty|xenial|bionic|focal|jammy|noble|resolute)$/],
];

/** Official images, for tags whose release the profiles cannot tell. */
const USUAL_SHELLS: readonly (readonly [DefaultShell, RegExp])[] = [
  ['busybox', /^(?:bash|caddy|composer|docker|registry|traefik)$/],
  ['bash', /^(?:amazoncorretto)$/],
  ['dash', /^(?:buildpack-deps|eclipse-temurin|elixir|erlang|gcc|golang|haproxy|haskell|httpd|mariadb|mongo)$/],
  ['dash', /^(?:nginx|node|perl|php|postgres|pypy|python|rabbitmq|redis|ruby|rust|swift|wordpress)$/],
];

function systemIn(text: string): DefaultShell | undefined {
  const words = text.toLowerCase().split(/[^a-z0-9]+/);
  return SYSTEMS.find(([, pattern]) => words.some((word) => pattern.test(word)))?.[0];
}

/** The profile decides. For an image that has none, its name may still tell. */
function shellOfImage(image: ImageReference): DefaultShell | undefined {
  const { repository, tag = '' } = image;
  const { shell } = profileOf(image);
  if (shell !== undefined) return shell === 'none' ? undefined : shell;
  // These are named for Debian, but have none of its shells.
  if (repository.includes('distroless')) return undefined;
  if (/^(?:dotnet\/framework\/|microsoft\/(?:iis|aspnet|dotnet-framework))/.test(repository)) return 'windows';
  return systemIn(tag) ?? systemIn(repository) ?? shellOfOfficialImage(image);
}

function shellOfOfficialImage({ registry, repository, tag = '' }: ImageReference): DefaultShell | undefined {
  const usual = isDockerHub(registry) ? USUAL_SHELLS.find(([, pattern]) => pattern.test(repository))?.[0] : undefined;
  // An unknown tag may be that of the Alpine variant.
  return usual !== undefined && tag.includes(UNKNOWN_MARK) && !tag.includes('slim') ? 'sh' : usual;
}

/** What runs a shell-form command when there is no SHELL, if the stage's base tells. */
export const defaultShellOf = memoize(({ root, platform, published }: Stage): DefaultShell | undefined => {
  if (platform?.shape.startsWith('windows') || published?.isWindows) return 'windows';
  return root.kind === 'image' ? shellOfImage(root.image) : undefined;
});
