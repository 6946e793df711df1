import { apkNoCache } from '../packages/apk-no-cache';
import { apkVirtual } from '../packages/apk-virtual';
import { aptCleanLists } from '../packages/apt-lists';
import { aptNoRecommends } from '../packages/apt-recommends';
import { aptUpdateAlone } from '../packages/apt-update-alone';
import { aptUpgrade } from '../packages/apt-upgrade';
import { argBustsCache } from '../packages/arg-busts-cache';
import { aptAssumeYes, dnfAssumeYes, yumAssumeYes, zypperAssumeYes } from '../packages/assume-yes';
import { dnfCleanCache, yarnCleanCache, yumCleanCache, zypperCleanCache } from '../packages/clean-cache';
import { copyAllBeforeInstall } from '../packages/copy-all-before-install';
import { interactiveApt } from '../packages/interactive-apt';
import { pipNoCache } from '../packages/pip-no-cache';
import {
  pinApkVersions,
  pinAptVersions,
  pinDnfVersions,
  pinGemVersions,
  pinGoVersions,
  pinNpmVersions,
  pinPipVersions,
  pinYumVersions,
  pinZypperVersions,
} from '../packages/pin-versions';
import { preferCacheMount } from '../packages/prefer-cache-mount';
import { zypperDistUpgrade } from '../packages/zypper-dist-upgrade';
import type { Rule } from '../rule';

export const PACKAGE_RULES: readonly Rule[] = [
  apkNoCache,
  apkVirtual,
  aptAssumeYes,
  aptCleanLists,
  aptNoRecommends,
  aptUpdateAlone,
  aptUpgrade,
  argBustsCache,
  copyAllBeforeInstall,
  dnfAssumeYes,
  dnfCleanCache,
  interactiveApt,
  pinApkVersions,
  pinAptVersions,
  pinDnfVersions,
  pinGemVersions,
  pinGoVersions,
  pinNpmVersions,
  pinPipVersions,
  pinYumVersions,
  pinZypperVersions,
  pipNoCache,
  preferCacheMount,
  yarnCleanCache,
  yumAssumeYes,
  yumCleanCache,
  zypperAssumeYes,
  zypperCleanCache,
  zypperDistUpgrade,
];
