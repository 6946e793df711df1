import type { Invocation } from '../../invocations/invocation';
import { leavesTargetOpen } from '../../invocations/standalone';
import { code } from '../../messages/wording';
import { type RequiredSecret, requiredSecretsOf } from '../../model/required-secrets';
import { couldEqual } from '../../source/value';
import { type BuildFileReport, type DeclaredBuild, defineRule } from '../rule';
import { describeDockerfile, wholeModel } from './declared-builds';
import { reportOnce } from './report-once';

function mayProvide(invocation: Invocation, { type, id }: RequiredSecret): boolean {
  const collection = type === 'ssh' ? 'ssh' : 'secrets';
  return invocation.incomplete.has(collection) || invocation[collection].some((given) => couldEqual(given, id));
}

function remedyFor({ kind, isCommandLine }: Invocation, { type, id }: RequiredSecret): string {
  const flag = code(type === 'ssh' ? `--ssh ${id}` : `--secret id=${id}`);
  if (isCommandLine) return `Add ${flag}`;
  if (kind === 'devcontainer') return `Add ${flag} to \`build.options\``;
  if (kind === 'quadlet') return `Add ${flag} to \`PodmanArgs\``;
  const key = type === 'secret' && kind !== 'bake' ? 'secrets' : type;
  return `Add ${code(id)} to ${code(kind === 'compose' ? `build.${key}` : key)}`;
}

function messageFor(invocation: Invocation, secret: RequiredSecret): string {
  const what = secret.type === 'ssh' ? 'SSH agent' : 'secret';
  return `${remedyFor(invocation, secret)}: ${describeDockerfile(invocation)} requires that ${what}, and the build fails without it.`;
}

function checkSecrets(build: DeclaredBuild): BuildFileReport[] {
  const { invocation } = build;
  const { at } = invocation;
  const model = wholeModel(build);
  if (!at || !model || leavesTargetOpen(invocation)) return [];
  return requiredSecretsOf(model)
    .filter((secret) => !mayProvide(invocation, secret))
    .map((secret) => ({
      at,
      subject: `${secret.type} ${secret.id}`,
      message: messageFor(invocation, secret),
      invocations: [invocation],
    }));
}

export const missingBuildSecret = defineRule({
  id: 'dockerlint/missing-build-secret',
  name: 'missing-build-secret',
  category: 'reliability',
  severity: 'warning',
  summary: 'Provide every secret and SSH agent that the Dockerfile requires.',
  why: 'A mount with `required` fails the build without it. Only the stages that the build runs count, and a service’s own `secrets` do not reach its build.',
  examples: {
    of: 'compose.yaml',
    bad: 'services:\n  api:\n    build: .',
    good: 'services:\n  api:\n    build:\n      secrets: [npm]\nsecrets:\n  npm:\n    environment: NPM_TOKEN',
    files: { Dockerfile: 'FROM node:22\nRUN --mount=type=secret,id=npm,env=NPM_TOKEN,required npm ci\n' },
  },

  checkBuilds: ({ builds, report }) => reportOnce(builds.flatMap(checkSecrets), report),
});
