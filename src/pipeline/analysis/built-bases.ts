// Follows a base image into the Dockerfile of the project that builds it.
import { parseImageReference } from '../../dockerfile/image-reference';
import { parseDockerfile } from '../../dockerfile/parse';
import type { BaseSource, ProfileLookup } from '../../image/base';
import { builtProfile } from '../../image/built-profile';
import { ImageModel } from '../../image/image-model';
import { commonProfile } from '../../image/profiles/additions';
import { isKnownImage } from '../../image/profiles/lookup';
import { type ImageProfile, UNKNOWN_PROFILE } from '../../image/profiles/profile';
import { buildsOfContext, buildsWithTag } from '../../invocations/base-builds';
import type { Invocation } from '../../invocations/invocation';
import { settingsOf } from '../../invocations/standalone';
import { buildModel } from '../../model/build-model';
import type { Origin } from '../../model/model';
import { LimitError, LIMITS } from '../../source/limits';
import { valueOf } from '../../source/value';
import type { Workspace } from '../../workspace/workspace';
import { dockerfileKey } from '../plan/project-builds';
import { loadDockerfile } from './dockerfile-source';

/** `builds` are those that may be bases. Gives each build its own way to look its bases up. */
export function builtBasesAmong(
  builds: readonly Invocation[],
  workspace: Workspace,
  profiles: ProfileLookup,
): (user: Invocation) => BaseSource['builtBase'] {
  const summed = new Map<Invocation, ImageProfile>();

  function sumUp(invocation: Invocation, depth: number): ImageProfile {
    const loaded = loadDockerfile(invocation, workspace);
    if (loaded.kind !== 'text') return UNKNOWN_PROFILE;
    try {
      const model = buildModel(parseDockerfile(loaded.file), settingsOf(invocation));
      const builtBase = (origin: Origin): ImageProfile | undefined => baseOf(invocation, origin, depth + 1);
      return builtProfile(new ImageModel({ model, invocation, workspace, profiles, builtBase }));
    } catch (error) {
      // Past a limit, that Dockerfile has a finding of its own.
      if (error instanceof LimitError) return UNKNOWN_PROFILE;
      throw error;
    }
  }

  function profileOfBuild(invocation: Invocation, depth: number): ImageProfile {
    if (!summed.has(invocation) && depth <= LIMITS.includeDepth) {
      // Builds that are built on each other find this, which ends the circle.
      summed.set(invocation, UNKNOWN_PROFILE);
      summed.set(invocation, sumUp(invocation, depth));
    }
    return summed.get(invocation) ?? UNKNOWN_PROFILE;
  }

  /** A service whose `image` is `postgres:17` does not make that image for anybody else, and no Dockerfile makes its own base. */
  function taggers(user: Invocation, origin: Origin): Invocation[] {
    if (origin.kind !== 'image' || builds.length === 0 || isKnownImage(origin.image)) return [];
    const own = dockerfileKey(user, workspace);
    return buildsWithTag(builds, origin.image).filter((build) => dockerfileKey(build, workspace) !== own);
  }

  function baseOf(user: Invocation, origin: Origin, depth: number): ImageProfile | undefined {
    const context = origin.kind === 'context' ? user.contexts.get(origin.name) : undefined;
    if (context?.kind === 'docker-image')
      return profiles(parseImageReference(valueOf(context.value.replace('docker-image://', ''))));
    const makers = context ? buildsOfContext(builds, user, context) : taggers(user, origin);
    return makers.length > 0 ? makers.map((maker) => profileOfBuild(maker, depth)).reduce(commonProfile) : undefined;
  }

  return (user) => (origin) => baseOf(user, origin, 0);
}
