import { absoluteWorkdir } from '../files/absolute-workdir';
import { addArchive } from '../files/add-archive';
import { addUrlWithoutChecksum } from '../files/add-url-without-checksum';
import { copyAfterUserWithoutChown } from '../files/copy-after-user-without-chown';
import { copyManyToFolder } from '../files/copy-many-to-folder';
import { copyOutsideContext } from '../files/copy-outside-context';
import { copyWithoutWorkdir } from '../files/copy-without-workdir';
import { preferCopy } from '../files/prefer-copy';
import { workdirRelativePath } from '../files/relative-workdir';
import type { Rule } from '../rule';

export const FILE_RULES: readonly Rule[] = [
  absoluteWorkdir,
  addArchive,
  addUrlWithoutChecksum,
  copyAfterUserWithoutChown,
  copyManyToFolder,
  copyOutsideContext,
  copyWithoutWorkdir,
  preferCopy,
  workdirRelativePath,
];
