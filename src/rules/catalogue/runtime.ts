import type { Rule } from '../rule';
import { duplicatePort } from '../runtime/duplicate-port';
import { execFormVariable } from '../runtime/exec-form-variable';
import { exposeHostPort } from '../runtime/expose-host-port';
import { exposeProtocolCasing } from '../runtime/expose-protocol-casing';
import { invalidJsonForm } from '../runtime/invalid-json-form';
import { jsonArgsRecommended } from '../runtime/json-args';
import { missingHealthcheck } from '../runtime/missing-healthcheck';
import { multipleInstructions } from '../runtime/multiple-instructions';
import { noInitProcess } from '../runtime/no-init-process';
import { portOutOfRange } from '../runtime/port-range';
import { repeatedCmd, repeatedEntrypoint, repeatedHealthcheck } from '../runtime/repeated-instruction';
import { shellForm } from '../runtime/shell-form';

export const RUNTIME_RULES: readonly Rule[] = [
  duplicatePort,
  execFormVariable,
  exposeHostPort,
  exposeProtocolCasing,
  invalidJsonForm,
  jsonArgsRecommended,
  missingHealthcheck,
  multipleInstructions,
  noInitProcess,
  portOutOfRange,
  repeatedCmd,
  repeatedEntrypoint,
  repeatedHealthcheck,
  shellForm,
];
