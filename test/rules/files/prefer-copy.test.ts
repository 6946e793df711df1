import { expect, test } from 'vitest';
import { preferCopy } from '../../../src/rules/files/prefer-copy';
import { findingsOf, testRule } from '../../support/rule-tester';

testRule(preferCopy, {
  valid: [
    'ADD rootfs.tar.zst /',
    'ADD "rootfs.TGZ" /',
    'ADD rootfs.tar.* /',
    'ADD notes.txt rootfs.tar /srv/',
    'ADD https://example.com/app.jar /srv/',
    'ADD git@example.com:shop.git /src',
    'ADD --unpack=true bundle /srv',
    'ARG SOURCE\nADD $SOURCE /srv/',
    'ENV SOURCE=https://example.com/a\nADD $SOURCE /srv/',
    'ADD app.tar.gzip /',
    'ADD app.tgz.old /',
  ],
  invalid: [
    { code: 'ADD --chown=app app.py /srv/', at: 'ADD', subject: 'app.py', fixed: 'COPY --chown=app app.py /srv/' },
    { code: 'onbuild add . /src', at: 'add', fixed: 'onbuild copy . /src' },
    { code: 'ADD app.tar.gz.asc /', at: 'ADD', safety: 'safe', fixed: 'COPY app.tar.gz.asc /' },
    {
      code: 'ADD root.arm64 /',
      at: 'ADD',
      safety: 'unsafe',
      message: 'unless it is a tar archive',
      fixed: 'COPY root.arm64 /',
    },
    { code: 'ADD root /', at: 'ADD', files: { root: 'BZh91AY' }, fixed: null },
  ],
});

test.each([
  ['ADD . /srv', 'safe'],
  ['ADD conf/ *.json /srv/', 'safe'],
  ['ADD rootfs /', 'unsafe'],
  ['ADD rootfs-1.2 /', 'unsafe'],
  ['ADD dist/* /srv/', 'unsafe'],
  ['ADD disk.img /', 'unsafe'],
  ['ARG JAR=app.jar\nADD $JAR /srv/', 'unsafe'],
])('the fix of %j is %s', (code, safety) => {
  expect(findingsOf(preferCopy, { code }).map(({ fix }) => fix?.safety)).toEqual([safety]);
});

test.each([
  ['src/main.py', 'safe'],
  ['src', 'unsafe'],
])('with %s in the build context, the fix of `ADD src` is %s', (path, safety) => {
  const [finding] = findingsOf(preferCopy, { code: 'ADD src /srv', files: { [path]: '' } });
  expect(finding?.fix?.safety).toBe(safety);
});
