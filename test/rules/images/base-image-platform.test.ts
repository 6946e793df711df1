import { invalidBaseImagePlatform } from '../../../src/rules/images/base-image-platform';
import { valueOf } from '../../../src/source/value';
import { testRule } from '../../support/rule-tester';

const invocation = { platforms: [valueOf('linux/amd64'), valueOf('linux/arm64')] };

testRule(invalidBaseImagePlatform, {
  valid: [
    'FROM mysql:5.7',
    { code: 'FROM mysql:8.4', invocation },
    { code: 'FROM mysql', invocation },
    { code: 'ARG VERSION\nFROM mysql:$VERSION', invocation },
    { code: 'FROM --platform=linux/amd64 mysql:5.7', invocation },
  ],
  invalid: [
    {
      code: 'FROM mysql:5.7',
      invocation,
      at: 'mysql:5.7',
      subject: 'mysql',
      message: /not published for linux\/arm64/,
    },
  ],
});
