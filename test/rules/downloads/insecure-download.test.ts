import { insecureDownload } from '../../../src/rules/downloads/insecure-download';
import { testRule } from '../../support/rule-tester';

testRule(insecureDownload, {
  valid: [
    'RUN gpg --verify driver.sig driver.apk && apk add --allow-untrusted driver.apk',
    'RUN curl -o k https://a.test',
    'RUN curl -k https://localhost:8443/ready',
    'RUN curl -kO https://a.test/b && sha256sum -c sums',
    'RUN apk add --allow-untrusted /packages/own.apk',
    'RUN apk index --allow-untrusted -o index own.apk',
    'RUN git config http.sslVerify true',
    'RUN echo "deb [trusted=yes] file:///packages ./" > local.list',
    'ENV NODE_TLS_REJECT_UNAUTHORIZED=1',
  ],
  invalid: [
    { code: 'RUN curl -fskL https://a.test', at: '-fskL', subject: 'curl -k', message: /TLS certificate/ },
    { code: 'RUN wget --no-check-certificate https://a.test', at: '--no-check-certificate' },
    { code: 'RUN pip install --trusted-host a.test --trusted-host b.test c', at: '--trusted-host' },
    { code: 'RUN git config --global http.sslVerify false', at: 'http.sslVerify', subject: 'git sslVerify' },
    { code: 'RUN git -c http.sslverify=false clone a', at: 'http.sslverify=false' },
    { code: 'RUN npm config set strict-ssl false', at: 'strict-ssl' },
    { code: 'RUN apt-get -o Acquire::https::Verify-Peer=false update', at: 'Acquire::https::Verify-Peer=false' },
    {
      code: 'RUN apt-get install --allow-unauthenticated php$VERSION',
      at: '--allow-unauthenticated',
      message: /signature/,
    },
    { code: 'RUN dnf install --setopt=gpgcheck=0 jq', at: '--setopt=gpgcheck=0' },
    { code: 'RUN apk add --allow-untrusted jq', at: '--allow-untrusted' },
    { code: 'RUN echo "deb [trusted=yes] http://a.test ./" > a.list', at: '"deb [trusted=yes] http://a.test ./"' },
    { code: 'ENV A=1 NODE_TLS_REJECT_UNAUTHORIZED=0', at: 'NODE_TLS_REJECT_UNAUTHORIZED=0' },
    { code: 'RUN export GIT_SSL_NO_VERIFY=1 && git clone a', at: 'GIT_SSL_NO_VERIFY=1' },
  ],
});
