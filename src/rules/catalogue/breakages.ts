import { aptWithoutLists } from '../breakages/apt-without-lists';
import { crlfScript } from '../breakages/crlf-script';
import { externallyManagedPython } from '../breakages/externally-managed-python';
import { idTaken } from '../breakages/id-taken';
import { missingCaCertificates } from '../breakages/missing-ca-certificates';
import { missingCommand } from '../breakages/missing-command';
import { missingPath } from '../breakages/missing-path';
import { missingShell } from '../breakages/missing-shell';
import { needsRoot } from '../breakages/needs-root';
import { notExecutable } from '../breakages/not-executable';
import { outputInCacheMount } from '../breakages/output-in-cache-mount';
import { removedInLaterLayer } from '../breakages/removed-in-later-layer';
import { unknownUser } from '../breakages/unknown-user';
import type { Rule } from '../rule';

export const BREAKAGE_RULES: readonly Rule[] = [
  aptWithoutLists,
  crlfScript,
  externallyManagedPython,
  idTaken,
  missingCaCertificates,
  missingCommand,
  missingPath,
  missingShell,
  needsRoot,
  notExecutable,
  outputInCacheMount,
  removedInLaterLayer,
  unknownUser,
];
