import { curlWithoutFail } from '../../../src/rules/downloads/curl-without-fail';
import { testRule } from '../../support/rule-tester';

testRule(curlWithoutFail, {
  valid: [
    'RUN curl -sSfL https://a.test',
    'RUN curl --fail-with-body https://a.test',
    'RUN curl --version',
    'RUN curl $FLAGS https://a.test',
    'RUN curl -w "%{http_code}" https://a.test',
    'RUN curl https://a.test | tar -xz',
    'RUN curl -O https://a.test/b && sha256sum -c sums',
    'RUN echo fail > ~/.curlrc\nRUN curl https://a.test',
    'RUN wget https://a.test',
    'HEALTHCHECK CMD curl localhost | grep ok',
  ],
  invalid: [
    {
      code: 'RUN curl -o f https://a.test/b',
      at: 'curl',
      subject: 'a.test',
      fixed: 'RUN curl -f -o f https://a.test/b',
    },
    { code: 'RUN curl -O $URL', at: 'curl', subject: 'curl', fixed: 'RUN curl -f -O $URL' },
    {
      code: 'HEALTHCHECK CMD ["curl", "localhost:80"]',
      at: 'curl',
      fixed: 'HEALTHCHECK CMD ["curl", "-f", "localhost:80"]',
    },
    { code: 'RUN until curl localhost:9200; do sleep 1; done', at: 'curl', message: 'unless any answer', fixed: null },
  ],
});
