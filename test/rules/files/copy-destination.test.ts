import { copyManyToFolder } from '../../../src/rules/files/copy-many-to-folder';
import { copyWithoutWorkdir } from '../../../src/rules/files/copy-without-workdir';
import { testRule } from '../../support/rule-tester';

testRule(copyManyToFolder, {
  valid: [
    'COPY a /srv',
    'COPY a b /srv/',
    'COPY a b .',
    'COPY a b /srv/.',
    'COPY a b $DEST',
    '# escape=`\nFROM windows:1\nCOPY a b C:\\app\\',
    'ENV DEST=/srv/\nCOPY a b $DEST',
    'WORKDIR /srv\nCOPY a b /srv',
    'COPY --chown app a /srv/a',
    "COPY ['a', 'b', '/srv']",
  ],
  invalid: [
    { code: 'COPY a b /srv', at: '/srv', fixed: 'COPY a b /srv/' },
    { code: 'ENV DEST=/srv\nADD a b $DEST', at: '$DEST', fixed: 'ENV DEST=/srv\nADD a b $DEST/' },
    { code: 'COPY ["a", "b", "/my app"]', at: '/my app', fixed: 'COPY ["a", "b", "/my app/"]' },
    { code: 'COPY a b "/srv"', at: '"/srv"', fixed: null },
    { code: 'COPY a /srv # why', at: 'why', message: 'Move the comment', fixed: null },
  ],
});

testRule(copyWithoutWorkdir, {
  valid: [
    'COPY a /srv/',
    'COPY a $HOME/',
    'COPY a E:\\app',
    'WORKDIR /srv\nCOPY a .',
    'FROM scratch\nCOPY a .',
    'FROM debian:12 AS base\nWORKDIR /srv\nFROM base\nCOPY a .',
    'ARG FLAVOUR\nFROM debian:12 AS on-glibc\nWORKDIR /srv\nFROM on-$FLAVOUR\nCOPY a .',
  ],
  invalid: [
    { code: 'COPY a conf/\nWORKDIR /srv', at: 'conf/' },
    { code: 'FROM debian:12\nWORKDIR /srv\nFROM alpine:3.20\nCOPY a .', at: '.' },
    { code: 'ONBUILD WORKDIR /srv\nCOPY a .', at: '.' },
  ],
});
