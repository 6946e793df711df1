import { hadolintTwin } from '../hadolint-twin';
import { secretInArgOrEnv } from './secret-in-arg-or-env';

export const sensitiveVariable = hadolintTwin(secretInArgOrEnv, {
  id: 'hadolint/DL3064',
  name: 'sensitive-variable',
  hadolintSeverity: 'warning',
});
