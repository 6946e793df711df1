import { aptAssumeYes, dnfAssumeYes, yumAssumeYes, zypperAssumeYes } from '../../../src/rules/packages/assume-yes';
import { testHadolintReach } from '../../support/hadolint-reach';
import { testRule } from '../../support/rule-tester';

testRule(aptAssumeYes, {
  valid: [
    'RUN apt-get -qy install a',
    'RUN apt-get -qq install a',
    'RUN apt-get -q=2 install a',
    'RUN yes | apt-get install a',
    'RUN apt-get update && apt-get autoremove',
    'ARG FLAGS=-y\nRUN apt-get install $FLAGS a',
    'RUN echo \'APT::Get::Assume-Yes "true";\' > /etc/apt/apt.conf.d/yes\nRUN apt-get install a',
    'RUN apt-get -q3 install a',
    'RUN apt-get install -q 2 a',
    'RUN apt-get -o quiet=2 install a',
    'RUN apt-get install a < answers',
    'RUN apt-get install -y a && apt-get purge -y --auto-remove a && apt-get autoremove',
    'RUN apt-get purge -y a && apt-get autoremove',
  ],
  invalid: [
    {
      code: 'RUN apt-get -q install a',
      at: 'install',
      subject: 'apt-get install',
      fixed: 'RUN apt-get -q install -y a',
    },
    { code: 'RUN ["apt-get", "purge", "a"]', at: 'purge', fixed: 'RUN ["apt-get", "purge", "-y", "a"]' },
    { code: 'RUN cat list | xargs apt-get install', at: 'install', fixed: 'RUN cat list | xargs apt-get install -y' },
    {
      code: 'RUN apt-get install -y a\nRUN apt-get remove -y a && apt-get autoremove',
      at: 'autoremove',
      fixed: 'RUN apt-get install -y a\nRUN apt-get remove -y a && apt-get autoremove -y',
    },
    { code: 'RUN apt-get build-dep a', at: 'build-dep', fixed: 'RUN apt-get build-dep -y a' },
    {
      code: 'RUN apt-get -o APT::Get::Assume-Yes=0 install a',
      at: 'install',
      message: 'Replace the option',
      fixed: null,
    },
    { code: 'RUN apt-get purge a && b', at: 'purge', safety: 'safe', fixed: 'RUN apt-get purge -y a && b' },
    { code: 'RUN set -e; apt-get purge a; b', at: 'purge', safety: 'safe', fixed: 'RUN set -e; apt-get purge -y a; b' },
    { code: 'RUN apt-get purge a || exit 1', at: 'purge', safety: 'safe', fixed: 'RUN apt-get purge -y a || exit 1' },
    {
      code: 'RUN if b; then sudo apt-get purge a; fi',
      at: 'purge',
      safety: 'safe',
      fixed: 'RUN if b; then sudo apt-get purge -y a; fi',
    },
    { code: 'RUN apt-get purge a; b', at: 'purge', safety: 'unsafe', fixed: 'RUN apt-get purge -y a; b' },
    {
      code: 'RUN apt-get purge a && b || true',
      at: 'purge',
      safety: 'unsafe',
      fixed: 'RUN apt-get purge -y a && b || true',
    },
    {
      code: 'RUN set -e; apt-get purge a && b; c',
      at: 'purge',
      safety: 'unsafe',
      fixed: 'RUN set -e; apt-get purge -y a && b; c',
    },
    { code: 'RUN apt-get purge a | tee log', at: 'purge', safety: 'unsafe', fixed: 'RUN apt-get purge -y a | tee log' },
    {
      code: 'RUN if apt-get purge a; then b; fi',
      at: 'purge',
      safety: 'unsafe',
      fixed: 'RUN if apt-get purge -y a; then b; fi',
    },
    {
      code: 'RUN sh -c "apt-get purge a"; b',
      at: 'purge',
      safety: 'unsafe',
      fixed: 'RUN sh -c "apt-get purge -y a"; b',
    },
  ],
});

testHadolintReach(aptAssumeYes, {
  seen: ['RUN apt-get install a'],
  unseen: ['RUN apt-get upgrade', 'RUN apt-get build-dep a', 'RUN sudo apt-get install a'],
});

testRule(yumAssumeYes, {
  valid: ['RUN yum -y install a', 'RUN yum clean all'],
  invalid: [{ code: 'RUN yum groupinstall a', at: 'groupinstall', fixed: 'RUN yum groupinstall -y a' }],
});

testRule(dnfAssumeYes, {
  valid: [
    'RUN dnf install --assumeyes a',
    'RUN dnf --setopt=assumeyes=1 install a',
    'FROM rockylinux:8-minimal\nRUN microdnf install a',
  ],
  invalid: [
    { code: 'RUN microdnf install a', at: 'install', fixed: 'RUN microdnf install -y a' },
    { code: 'RUN dnf5 swap a b', at: 'swap', fixed: 'RUN dnf5 swap -y a b' },
    { code: 'RUN dnf --setopt=assumeyes=False install a', at: 'install', fixed: null },
  ],
});

testRule(zypperAssumeYes, {
  valid: ['RUN zypper -n in a', 'RUN zypper refresh'],
  invalid: [
    { code: 'RUN zypper in a', at: 'in', fixed: 'RUN zypper in -y a' },
    {
      code: 'RUN zypper source-install a',
      at: 'source-install',
      message: '`-n`',
      fixed: 'RUN zypper -n source-install a',
    },
  ],
});
