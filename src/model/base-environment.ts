import { profileOf } from '../image/profiles/lookup';
import type { Stage } from './model';

/** Variables that many images set. */
const COMMON =
  /^(HOME|USER|TERM|TZ|LANG|LANGUAGE|LC_\w+|SHELL|HOSTNAME|DEBIAN_FRONTEND|JAVA_HOME|GO(PATH|ROOT)|(C|LD_LIBRARY_|LIBRARY_|PYTHON|CLASS|MAN|PKG_CONFIG_)PATH)$/;

/** Prefixes of an image's variables, where they are not simply its name. */
const PREFIXES: readonly (readonly [image: RegExp, variable: RegExp])[] = [
  [/postgres|postgis|timescale/, /^PG/],
  [/jdk|jre|java|temurin|corretto|semeru|maven|gradle|tomcat|jetty|jenkins/, /^JAVA_/],
  [/node/, /^YARN_VERSION$/],
  [/ruby/, /^(GEM|BUNDLE)_/],
  [/rust/, /^(CARGO|RUSTUP)_/],
  [/dotnet/, /^(DOTNET|ASPNET|APP_UID)/],
  [/php|wordpress|drupal/, /^PHP/],
  [/nginx/, /^(NJS_|PKG_RELEASE)/],
  [/cuda/, /^NV/],
  [/elixir|erlang/, /^(OTP|REBAR3?)_VERSION$/],
];

/** These set nothing but PATH. */
const BARE_IMAGE = /^(alpine|busybox|debian|ubuntu|centos|almalinux|rockylinux|amazonlinux|oraclelinux|archlinux)$/;

/**
 * Whether the stage's base image is likely to set the variable, as `python` does `PYTHON_VERSION`. Unless a
 * registry has told, this goes by the image's name.
 */
export function baseLikelySets({ root, published }: Stage, name: string): boolean {
  if (root.kind === 'scratch') return false;
  if (COMMON.test(name) || published?.env.has(name)) return true;
  if (published?.hasAllVariables) return false;
  if (root.kind !== 'image') return false;
  const { repository } = root.image;
  if (profileOf(root.image).env.has(name)) return true;
  if (BARE_IMAGE.test(repository)) return false;
  const [prefix = ''] = name.toLowerCase().split('_', 1);
  const isNamedAfterImage = repository.split(/[/_.-]/).includes(prefix);
  return isNamedAfterImage || PREFIXES.some(([image, variable]) => image.test(repository) && variable.test(name));
}

/** Whether the stage's base image is known to leave the working folder at `/`. */
export function baseHasNoWorkdir({ root, published }: Stage): boolean {
  if (root.kind !== 'image') return root.kind === 'scratch';
  return (published ?? profileOf(root.image)).workdir === '/';
}
