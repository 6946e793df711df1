import { accidentalRedirect } from '../mistakes/accidental-redirect';
import { doubleDollar } from '../mistakes/double-dollar';
import { execFormShellSyntax } from '../mistakes/exec-form-shell-syntax';
import { listensOnLoopback } from '../mistakes/listens-on-loopback';
import { lostShellState } from '../mistakes/lost-shell-state';
import { runtimeVariableInBuild } from '../mistakes/runtime-variable-in-build';
import { trailingComment } from '../mistakes/trailing-comment';
import type { Rule } from '../rule';

export const MISTAKE_RULES: readonly Rule[] = [
  accidentalRedirect,
  doubleDollar,
  execFormShellSyntax,
  listensOnLoopback,
  lostShellState,
  runtimeVariableInBuild,
  trailingComment,
];
