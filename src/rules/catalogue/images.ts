import { invalidDefaultArgInFrom, undefinedArgInFrom } from '../images/args-in-from';
import { invalidBaseImagePlatform } from '../images/base-image-platform';
import { latestTag, untaggedImage } from '../images/image-tag';
import { outdatedDigest } from '../images/outdated-digest';
import { pinDigest } from '../images/pin-digest';
import { platformArgDefault } from '../images/platform-arg-default';
import {
  constantPlatform,
  platformInFrom,
  redundantTargetPlatform,
  targetPlatformInFrom,
} from '../images/platform-flag';
import { untrustedRegistry } from '../images/trusted-registry';
import { unknownImage } from '../images/unknown-image';
import { wrongArchitecture } from '../images/wrong-architecture';
import type { Rule } from '../rule';

export const IMAGE_RULES: readonly Rule[] = [
  constantPlatform,
  invalidBaseImagePlatform,
  invalidDefaultArgInFrom,
  latestTag,
  outdatedDigest,
  pinDigest,
  platformArgDefault,
  platformInFrom,
  redundantTargetPlatform,
  targetPlatformInFrom,
  undefinedArgInFrom,
  unknownImage,
  untaggedImage,
  untrustedRegistry,
  wrongArchitecture,
];
