import { defineRule } from '../rule';
import { isSuspectedByBuildkit } from '../secrets/credential-names';
import { credentialReports } from './credential-reports';

export const secretInArgOrEnv = defineRule({
  id: 'buildkit/SecretsUsedInArgOrEnv',
  name: 'secret-in-arg-or-env',
  category: 'security',
  severity: 'warning',
  summary: 'Keep credentials out of `ARG` and `ENV`.',
  why: 'Whoever has the image can read an `ENV`, and an `ARG` shows in its history and provenance. The name decides; public signing keys, switches such as `true`, and names such as `TOKEN_URL` are left alone. A path, a name such as `CACHE_KEY`, a password that only repeats the user’s name, an empty `ENV`, and an empty default that no declared build fills are only `info`.',
  examples: { bad: 'ARG NPM_TOKEN\nRUN npm ci', good: 'RUN --mount=type=secret,id=npm,env=NPM_TOKEN npm ci' },
  twins: ['dockerlint/hardcoded-secret'],

  check(context) {
    for (const found of credentialReports(context)) if (isSuspectedByBuildkit(found.subject)) context.report(found);
  },
});
