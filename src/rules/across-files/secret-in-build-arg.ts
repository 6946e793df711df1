import { code } from '../../messages/wording';
import { findSecrets } from '../../source/secrets';
import { type DeclaredBuild, defineRule } from '../rule';
import { looksLikeCredential, tellingText } from '../secrets/credential-names';
import { invocationsOf, sharedDeclarations } from './declared-builds';

/** An empty value is no secret, unless it is the default of a variable, which is there to be filled. */
function passesCredential({ invocation }: DeclaredBuild, name: string): boolean {
  const { value, at } = invocation.args.get(name) ?? {};
  const isLeftEmpty = value?.exact === '' && !value.isPrivate && !at?.file.slice(at.span).includes('$');
  const text = value?.exact === undefined ? undefined : tellingText(value);
  return !isLeftEmpty && (looksLikeCredential(name, text) || findSecrets(value?.exact ?? '').length > 0);
}

export const secretInBuildArg = defineRule({
  id: 'dockerlint/secret-in-build-arg',
  name: 'secret-in-build-arg',
  category: 'security',
  severity: 'warning',
  summary: 'Pass credentials to a build as secrets, not as args.',
  why: 'The value of a build arg shows in the image’s history and provenance. An arg counts if it is named like a credential, as for `SecretsUsedInArgOrEnv`, or if its value is a token, a private key or a URL with a password.',
  examples: {
    of: 'compose.yaml',
    bad: 'services:\n  api:\n    build:\n      args: [NPM_TOKEN]',
    good: 'services:\n  api:\n    build:\n      secrets: [npm]\nsecrets:\n  npm:\n    environment: NPM_TOKEN',
    files: { Dockerfile: 'FROM node:22\nRUN --mount=type=secret,id=npm,env=NPM_TOKEN npm ci\n' },
  },

  checkBuilds({ builds, report }) {
    for (const { name, at, builds: receivers } of sharedDeclarations(builds, ({ args }) => args)) {
      const invocations = invocationsOf(receivers.filter((build) => passesCredential(build, name)));
      if (invocations.length === 0) continue;
      const message = `Pass ${code(name)} as a build secret: the value of a build arg shows in the image’s history.`;
      report({ at, subject: name, message, invocations });
    }
  },
});
