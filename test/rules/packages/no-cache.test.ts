import { apkNoCache } from '../../../src/rules/packages/apk-no-cache';
import { pipNoCache } from '../../../src/rules/packages/pip-no-cache';
import { testRule } from '../../support/rule-tester';

testRule(apkNoCache, {
  valid: [
    'RUN apk --no-cache add a',
    'RUN apk add a && rm -rf /var/cache/apk/*',
    'RUN --mount=type=cache,target=/etc/apk/cache apk add a',
    'RUN apk update && apk add --no-cache a && rm -r /var/cache/apk',
  ],
  invalid: [
    { code: 'RUN apk add -U a', at: 'add', fixed: 'RUN apk add --no-cache a' },
    { code: 'RUN apk update && apk add a', at: 'add', fixed: 'RUN apk update && apk add --no-cache a' },
    {
      code: 'RUN apk update \\\n && apk add --no-cache a',
      at: 'update',
      subject: 'apk update',
      fixed: 'RUN apk add --no-cache a',
    },
    {
      code: 'RUN apk update && apk search a && apk add --no-cache a',
      at: 'update',
      message: 'later apk commands',
      fixed: null,
    },
    { code: 'RUN apk upgrade', at: 'upgrade', fixed: 'RUN apk upgrade --no-cache' },
  ],
});

testRule(pipNoCache, {
  valid: [
    'RUN pip install --no-cache-dir a',
    'ENV PIP_NO_CACHE_DIR=off\nRUN pip install a',
    'RUN PIP_NO_CACHE_DIR=1 pip install a',
    'RUN pip install a && pip cache purge',
    'RUN pip config set global.no-cache-dir true\nRUN pip install a',
    'RUN --mount=type=cache,target=/c pip install --cache-dir /c a',
    'RUN pipx install a',
  ],
  invalid: [
    { code: 'RUN python3.12 -m pip install a', at: 'install', fixed: 'RUN python3.12 -m pip install --no-cache-dir a' },
    {
      code: 'FROM a\nENV PIP_NO_CACHE_DIR=1\nFROM b\nRUN pip3 install a',
      at: 'install',
      fixed: 'FROM a\nENV PIP_NO_CACHE_DIR=1\nFROM b\nRUN pip3 install --no-cache-dir a',
    },
  ],
});
