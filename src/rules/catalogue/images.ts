import { invalidDefaultArgInFrom, undefinedArgInFrom } from '../images/args-in-from';
import { latestTag, untaggedImage } from '../images/image-tag';
import { pinDigest } from '../images/pin-digest';
import { platformArgDefault } from '../images/platform-arg-default';
import {
  constantPlatform,
  platformInFrom,
  redundantTargetPlatform,
  targetPlatformInFrom,
} from '../images/platform-flag';
import { untrustedRegistry } from '../images/trusted-registry';
import { wrongArchitecture } from '../images/wrong-architecture';
import type { Rule } from '../rule';

export const IMAGE_RULES: readonly Rule[] = [
  constantPlatform,
  invalidDefaultArgInFrom,
  latestTag,
  pinDigest,
  platformArgDefault,
  platformInFrom,
  redundantTargetPlatform,
  targetPlatformInFrom,
  undefinedArgInFrom,
  untaggedImage,
  untrustedRegistry,
  wrongArchitecture,
];
