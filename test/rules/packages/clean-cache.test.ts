import {
  dnfCleanCache,
  yarnCleanCache,
  yumCleanCache,
  zypperCleanCache,
} from '../../../src/rules/packages/clean-cache';
import { testRule } from '../../support/rule-tester';

testRule(yumCleanCache, {
  valid: [
    'RUN yum install a && yum -y clean all',
    'RUN yum install a && dnf clean all',
    'RUN yum install a && rm -rf /var/cache/*',
  ],
  invalid: [
    {
      code: 'RUN yum install a && yum install b',
      at: 'install',
      fixed: 'RUN yum install a && yum install b && yum clean all',
    },
  ],
});

testRule(dnfCleanCache, {
  valid: ['RUN --mount=type=cache,target=/var/cache/libdnf5 dnf install a', 'FROM a\nRUN dnf install a\nFROM b'],
  invalid: [
    {
      code: 'RUN microdnf clean all && microdnf upgrade',
      at: 'upgrade',
      fixed: 'RUN microdnf clean all && microdnf upgrade && microdnf clean all',
    },
    { code: 'RUN microdnf install a && rpm -e microdnf', at: 'install', message: 'right after this', fixed: null },
  ],
});

testRule(zypperCleanCache, {
  valid: ['RUN zypper in a && zypper cc'],
  invalid: [{ code: 'RUN zypper in a; exit 0', at: 'in', fixed: null }],
});

testRule(yarnCleanCache, {
  valid: [
    'RUN yarn && yarn cache clean',
    'RUN yarn --version',
    'RUN yarn build',
    'RUN yarn install --immutable',
    'RUN --mount=type=cache,target=/cache/yarn yarn install',
    'RUN yarn set version berry\nRUN yarn install',
    'COPY .yarnrc.yml .\nRUN yarn install',
  ],
  invalid: [
    { code: 'RUN yarn --frozen-lockfile', at: 'yarn', fixed: 'RUN yarn --frozen-lockfile && yarn cache clean' },
    { code: 'RUN corepack enable && yarn install', at: 'install', message: 'If this is Yarn 1', fixed: null },
    {
      code: 'RUN yarn install',
      at: 'install',
      files: { 'package.json': '{"packageManager": "yarn@3.6.0"}' },
      fixed: null,
    },
    { code: 'RUN yarn install && npm uninstall -g yarn', at: 'install', message: 'right after this', fixed: null },
    { code: 'RUN /opt/yarn/bin/yarn install', at: 'install', fixed: null },
  ],
});
