import { archivedRelease } from '../breakages/archived-release';
import { devDependenciesOmitted } from '../breakages/dev-dependencies-omitted';
import { endOfLifeImage } from '../breakages/end-of-life-image';
import { libcMismatch } from '../breakages/libc-mismatch';
import { missingLockfile } from '../breakages/missing-lockfile';
import { toolchainTooOld } from '../breakages/toolchain-too-old';
import { unavailablePackage } from '../breakages/unavailable-package';
import { withdrawnImage } from '../breakages/withdrawn-image';
import type { Rule } from '../rule';

/** Builds that break because the base image has aged, or does not fit the project. */
export const BASE_IMAGE_RULES: readonly Rule[] = [
  archivedRelease,
  devDependenciesOmitted,
  endOfLifeImage,
  libcMismatch,
  missingLockfile,
  toolchainTooOld,
  unavailablePackage,
  withdrawnImage,
];
