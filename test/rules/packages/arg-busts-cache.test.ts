import { argBustsCache } from '../../../src/rules/packages/arg-busts-cache';
import { testRule } from '../../support/rule-tester';

testRule(argBustsCache, {
  valid: [
    'ARG BUILD_DATE\nFROM debian:12\nRUN apt-get install -y jq',
    'ARG REDIS_COMMIT\nRUN apt-get install -y jq',
    'ARG COMMIT\nRUN pip install "git+https://example.com/a@$COMMIT"',
  ],
  invalid: [{ code: 'ARG BUILD_DATE\nLABEL date=$BUILD_DATE\nRUN npm ci', at: 'BUILD_DATE', message: /line 4/ }],
});
