import { UNKNOWN_MARK, valueOf } from '../../source/value';
import { wordSet } from '../../source/word-set';
import { absolutePath, type Checkout, MACHINE_ROOT, WHOLE_PROJECT } from '../commands/checkout';
import type { Inputs } from './inputs';

/** Actions that write nothing into the checkout. */
const TIDY_ACTIONS = wordSet(`
  actions/attest actions/attest-build-provenance actions/upload-artifact aws-actions/amazon-ecr-login
  aws-actions/configure-aws-credentials azure/docker-login azure/login depot/setup-action docker/login-action
  docker/metadata-action jlumbroso/free-disk-space redhat-actions/podman-login redhat-actions/push-to-registry
  sigstore/cosign-installer step-security/harden-runner`);

const NOWHERE = '/nowhere';

/** What the steps of one job have done to the machine so far. */
export class Runner {
  /** Before any checkout, the project is taken to be in the usual place. */
  checkout: Checkout = WHOLE_PROJECT;
  followsChanges = false;
  /** Variables that a step has set through `$GITHUB_ENV`. */
  readonly changedVariables = new Set<string>();
  #hasOwnCheckout = false;

  /** After an action that builds nothing. */
  use(action: string, inputs: Inputs): void {
    if (action === 'actions/checkout') {
      this.#checkOut(inputs);
      return;
    }
    const isTidy = TIDY_ACTIONS.has(action) || /^(?:actions|docker|useblacksmith)\/setup-/.test(action);
    this.followsChanges ||= !isTidy;
  }

  /** After a `run:` step. Only the names are read from it, so a variable that it may set becomes unknown. */
  run(script: string): void {
    if (!script.includes('GITHUB_ENV')) return;
    for (const [, name = ''] of script.matchAll(/(?<!\w)(\w+)(?:=|<<)/g)) this.changedVariables.add(name);
  }

  #checkOut(inputs: Inputs): void {
    const path = absolutePath(valueOf(MACHINE_ROOT), inputs.one('path')?.value ?? valueOf('.')).exact;
    // A repository that is given by an expression is nearly always this one, or the fork of a pull request.
    const isForeign = (inputs.one('repository')?.value.shape ?? UNKNOWN_MARK) !== UNKNOWN_MARK;
    const { mount, foreign } = this.checkout;
    if (isForeign) {
      this.checkout = { ...this.checkout, foreign: [...foreign, path ?? mount] };
      this.followsChanges = true;
    } else if (this.#hasOwnCheckout) {
      this.followsChanges ||= path !== mount;
    } else {
      this.checkout = { mount: path ?? NOWHERE, folder: '.', foreign: foreign.filter((other) => other !== path) };
      this.#hasOwnCheckout = true;
    }
    // Another branch may have other files.
    this.followsChanges ||= inputs.one('ref')?.value.exact !== undefined;
  }
}
