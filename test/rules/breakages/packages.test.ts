import { aptWithoutLists } from '../../../src/rules/breakages/apt-without-lists';
import { externallyManagedPython } from '../../../src/rules/breakages/externally-managed-python';
import { missingCaCertificates } from '../../../src/rules/breakages/missing-ca-certificates';
import { testRule } from '../../support/rule-tester';

const LISTS_CACHE = '--mount=type=cache,target=/var/lib/apt';

testRule(aptWithoutLists, {
  valid: [
    'RUN apt-get update\nRUN apt-get install -y git',
    'FROM debian:12 AS base\nRUN apt update\nFROM base\nRUN apt-get install -y git',
    'FROM example.com/base\nRUN apt-get install -y git',
    'RUN ./add-sources\nRUN apt-get install -y git',
    'RUN apt-get install -y ./local.deb',
    'RUN apt-get install -y bash',
    'RUN apt-get update && rm -rf "/var/lib/apt/lists/*" /var/lib/{apt,dpkg}\nRUN apt-get install -y git',
    'RUN apt-get install -U -y git',
    `RUN ${LISTS_CACHE} apt-get install -y git`,
    'RUN apt-get update && apt-get install -y git && rm -rf /var/lib/apt/lists/*\nRUN apt-get install -y git',
    'RUN apt-get update && if [ "$SLIM" ]; then rm -rf /var/lib/apt/lists/*; fi\nRUN apt-get install -y git',
  ],
  invalid: [
    { before: '', message: /`debian:12` comes without any/ },
    { before: 'RUN apt-get update && rm -r /var/lib/apt/lists\n', message: /line 2 deletes them/ },
    { before: 'RUN apt-get update && apt-get dist-clean\n', message: /deletes them/ },
    { before: `RUN ${LISTS_CACHE} apt-get update\n`, message: /no package lists/ },
    { before: 'FROM example.com/base\nRUN rm -rf /var/lib/apt/lists/*\n', message: /deletes them/ },
  ].map(({ before, message }) => ({
    code: `${before}RUN apt-get install -y git`,
    at: 'install',
    message,
    fixed: `${before}RUN apt-get update && apt-get install -y git`,
  })),
});

const WITH_PIP = 'RUN apt-get update && apt-get install -y python3-pip python3-venv\n';

testRule(externallyManagedPython, {
  valid: [
    'FROM python:3.12\nRUN pip install idna',
    `FROM debian:11\n${WITH_PIP}RUN pip install idna`,
    `${WITH_PIP}RUN pip install --break-system-packages idna`,
    `${WITH_PIP}RUN pip install --target /libs idna`,
    `${WITH_PIP}ENV PIP_BREAK_SYSTEM_PACKAGES=1\nRUN pip install idna`,
    `${WITH_PIP}RUN pip config set global.break-system-packages true\nRUN pip install idna`,
    `${WITH_PIP}RUN rm /usr/lib/python3*/EXTERNALLY-MANAGED && pip install idna`,
    `${WITH_PIP}RUN python3 -m venv /env && . /env/bin/activate && pip install idna`,
    `${WITH_PIP}RUN python3 -m venv /env && /env/bin/python -m pip install idna`,
    `${WITH_PIP}ENV PATH=/env/bin:$PATH\nRUN python3 -m venv /env && pip install idna`,
  ],
  invalid: [
    { code: `${WITH_PIP}RUN uv pip install --system idna`, at: 'uv' },
    { code: `${WITH_PIP}RUN pip3 install --user idna`, at: 'pip3', message: /PEP 668/ },
    { code: `${WITH_PIP}RUN python3 -m venv /env && . /env/bin/activate\nRUN python3 -m pip install idna`, at: 'pip' },
  ],
});

const INSTALL = 'RUN apt-get update && apt-get install -y --no-install-recommends';

testRule(missingCaCertificates, {
  valid: [
    'RUN apt-get update && apt-get install -y curl\nRUN curl https://example.com',
    `${INSTALL} ca-certificates curl\nRUN curl https://example.com`,
    `${INSTALL} curl some-rare-package\nRUN curl https://example.com`,
    `${INSTALL} curl\nRUN curl http://example.com && curl -k https://example.com`,
    `${INSTALL} curl\nCOPY bundle.crt /etc/ssl/certs/ca-certificates.crt\nRUN curl https://example.com`,
    `FROM python:3.12-slim\n${INSTALL} curl\nRUN curl https://example.com`,
  ],
  invalid: [
    {
      code: `${INSTALL} wget\nRUN wget https://example.com/a`,
      at: 'wget',
      fixed: `${INSTALL} ca-certificates wget\nRUN wget https://example.com/a`,
    },
    {
      code: `${INSTALL} git && git clone https://example.com/a.git`,
      at: 'git',
      fixed: `${INSTALL} ca-certificates git && git clone https://example.com/a.git`,
    },
  ],
});

testRule(aptWithoutLists, {
  valid: [
    'RUN sed -i "s/^Types: deb/& deb-src/" /etc/apt/sources.list.d/*\nRUN apt-get update && apt-get build-dep -y jq',
    'RUN apt-get update && apt-get build-dep -y ./',
  ],
  invalid: [{ code: 'RUN apt-get update && apt-get build-dep -y jq', at: 'build-dep', message: /deb-src/ }],
});
