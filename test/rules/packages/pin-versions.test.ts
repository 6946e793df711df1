import { expect, test } from 'vitest';
import {
  pinApkVersions,
  pinAptVersions,
  pinDnfVersions,
  pinGemVersions,
  pinGoVersions,
  pinNpmVersions,
  pinPipVersions,
  pinYumVersions,
  pinZypperVersions,
} from '../../../src/rules/packages/pin-versions';
import { testHadolintReach } from '../../support/hadolint-reach';
import { findingsOf, testRule } from '../../support/rule-tester';

testRule(pinAptVersions, {
  valid: [
    'RUN apt-get install -t sid a=1 b/sid ./c.deb d-',
    'RUN apt-get install $PACKAGES',
    'ARG A=a=1\nRUN apt-get install $A',
  ],
  invalid: [
    { code: 'RUN apt-get install -o A=b a b=1 \\\n  # why\n  c', at: ['a', 'c'], message: /^Pin `a`/ },
    { code: 'ARG LIST="a b"\nRUN apt-get install $LIST', at: ['$LIST', '$LIST'], subject: ['a', 'b'] },
  ],
});

testRule(pinApkVersions, {
  valid: ['RUN apk add --virtual .build a=1 b~1.2 "c>1" !d e.apk'],
  invalid: [{ code: 'RUN apk add -X https://a.test a', at: 'a' }],
});

testRule(pinYumVersions, {
  valid: ['RUN yum install a-1.2 b.rpm @group', 'RUN yum module install a:9', 'RUN yum install a-$VERSION'],
  invalid: [{ code: 'RUN yum install java-17-openjdk', at: 'java-17-openjdk' }],
});

testHadolintReach(pinYumVersions, {
  seen: ['RUN yum install a'],
  unseen: ['RUN yum install java-17-openjdk', 'RUN yum reinstall a'],
});

testRule(pinDnfVersions, {
  valid: ['RUN dnf --enablerepo crb install a-1:2.3', 'RUN dnf group install "Development Tools"'],
  invalid: [{ code: 'RUN microdnf install gcc-c++', at: 'gcc-c++' }],
});

testRule(pinZypperVersions, {
  valid: ['RUN zypper in a=1 "b>=2" c.rpm'],
  invalid: [{ code: 'RUN zypper -n in --from oss a', at: 'a' }],
});

testRule(pinPipVersions, {
  valid: [
    'RUN pip install a==1 "b>=2" . c.whl -r list.txt',
    'RUN pip install -c limits.txt a',
    'RUN pip install git+https://a.test/b@v1',
    'RUN pip install --no-index -f /wheels a',
    'RUN PIP_NO_INDEX=1 pip install a',
    'ENV UV_CONSTRAINT=/pins\nRUN uv pip install a',
    'RUN pip install --next-years-option b a==1',
  ],
  invalid: [
    { code: 'RUN uv pip install --target /lib "a[extra]"', at: '"a[extra]"' },
    { code: 'RUN pip install git+ssh://git@a.test/b', at: 'git+ssh://git@a.test/b', message: /a tag or a commit/ },
    { code: 'RUN pip download -d /out a', at: 'a' },
    { code: 'RUN pip install --user a', at: 'a' },
    { code: 'RUN python -Impip install a', at: 'a' },
    { code: 'RUN PIP_CONSTRAINT= pip install a', at: 'a' },
    { code: 'RUN uv tool install a', at: 'a' },
  ],
});

testHadolintReach(pinPipVersions, {
  seen: ['RUN python3 -m pip install a'],
  unseen: [
    'RUN pip install -r list.txt a',
    'RUN /venv/bin/pip install a',
    'RUN pip wheel a',
    'RUN python3 -mpip install a',
  ],
});

testRule(pinNpmVersions, {
  valid: ['RUN npm install', 'RUN npm install --omit dev @a/b@1 ./c user/d#v1', 'RUN yarn add a@^1'],
  invalid: [{ code: 'RUN npm i -g @a/b c@latest', at: ['@a/b', 'c@latest'], subject: ['@a/b', 'c'] }],
});

testHadolintReach(pinNpmVersions, {
  seen: ['RUN npm install a'],
  unseen: ['RUN npm install a@latest', 'RUN yarn global add a'],
});

testRule(pinGemVersions, {
  valid: ['RUN gem install a:1', 'RUN gem install a -v 1', 'RUN gem install a:1 -- --with-b c'],
  invalid: [{ code: 'RUN gem install --no-document a', at: 'a' }],
});

testRule(pinGoVersions, {
  valid: [
    'RUN go install a.test/b@v1 ./cmd/c',
    'RUN go run a.test/b@v1 c.test/d',
    'COPY go.mod .\nRUN go install a.test/b',
    'RUN --mount=target=. go run a.test/b',
    'RUN git clone a && cd a && go install a.test/b',
  ],
  invalid: [
    { code: 'RUN go install a.test/b', at: 'a.test/b' },
    {
      code: 'COPY . .\nRUN go install -tags c a.test/b@latest && go get d.test/e',
      at: ['a.test/b@latest', 'd.test/e'],
      subject: ['a.test/b', 'd.test/e'],
    },
  ],
});

test.each([
  ['RUN pip install --upgrade pip wheel', ['info', 'info']],
  ['RUN pip install --upgrade pip flask', ['warning', 'warning']],
])('the unpinned packages of %j are %j', (code, severities) => {
  expect(findingsOf(pinPipVersions, { code }).map(({ severity }) => severity)).toEqual(severities);
});
