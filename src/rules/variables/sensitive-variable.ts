import { hadolintTwin } from '../hadolint-twin';
import { defineRule } from '../rule';
import { credentialReports } from './credential-reports';
import { secretInArgOrEnv } from './secret-in-arg-or-env';

export const sensitiveVariable = defineRule({
  ...hadolintTwin(secretInArgOrEnv, { id: 'hadolint/DL3064', name: 'sensitive-variable', hadolintSeverity: 'warning' }),
  why: `${secretInArgOrEnv.why} Unlike Docker’s own check, this rule also knows names such as \`PGPASSWORD\` and \`DB_PASS\`.`,

  check(context) {
    for (const found of credentialReports(context)) context.report(found);
  },
});
