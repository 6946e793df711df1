import { runsAsRoot } from '../../image/accounts';
import { code } from '../../messages/wording';
import { defineRule } from '../rule';
import { checksOf, type FindInCall, inEachCall, nameOfBase, relatedTo } from './breakage';
import { denialOf } from './denials';

const deniedToUser: FindInCall = (call) => {
  const { image, launch } = call;
  // Whoever starts a container can choose its user, and mount folders that it may write to.
  if (launch.step?.instruction.kind !== 'RUN' || runsAsRoot(image) !== 'no') return undefined;
  const denial = denialOf(call);
  if (denial === undefined) return undefined;
  const isInherited = launch.step.state.user === undefined;
  const { state } = launch.step;
  const name = code(state.user?.value.isPrivate ? state.user.instruction.user.text : (image.user.name ?? ''));
  const user = isInherited ? `The user ${name} of ${nameOfBase(image)}` : `The user ${name}`;
  const cure = isInherited ? 'Put `USER root` before this' : 'Do this before the `USER`';
  return {
    at: denial.at,
    subject: denial.subject,
    message: `${user} may not ${denial.deed}. ${cure}${denial.otherCure ? `, or ${denial.otherCure}` : ''}.`,
    related: relatedTo(image.user.cause, isInherited ? 'this image does not run as root' : 'the user is set here'),
  };
};

export const needsRoot = defineRule({
  id: 'dockerlint/needs-root',
  name: 'needs-root',
  category: 'reliability',
  severity: 'error',
  summary: 'Put the steps that need root before `USER`.',
  why:
    'After `USER`, or on a base image that sets one, installing packages and changing root’s files fails with ' +
    '"permission denied". What `COPY` brings belongs to root unless it has `--chown`.',
  examples: {
    bad: 'USER nobody\nRUN apt-get update && apt-get install -y jq',
    good: 'RUN apt-get update && apt-get install -y jq\nUSER nobody',
  },

  ...checksOf(inEachCall(deniedToUser)),
});
