import { aptCleanLists } from '../../../src/rules/packages/apt-lists';
import { aptNoRecommends } from '../../../src/rules/packages/apt-recommends';
import { aptUpdateAlone } from '../../../src/rules/packages/apt-update-alone';
import { aptUpgrade } from '../../../src/rules/packages/apt-upgrade';
import { interactiveApt } from '../../../src/rules/packages/interactive-apt';
import { testHadolintReach } from '../../support/hadolint-reach';
import { testRule } from '../../support/rule-tester';

const INSTALL = 'apt-get update && apt-get install -y jq';
const CLEAN = 'rm -rf /var/lib/apt/lists/*';

testRule(aptCleanLists, {
  valid: [
    `RUN ${INSTALL} && ${CLEAN}`,
    `RUN ${INSTALL} && rm -r /var/lib/{apt,dpkg}`,
    `RUN ${INSTALL} && apt-get dist-clean`,
    `RUN --mount=type=cache,target=/var/lib/apt ${INSTALL}`,
    `FROM a\nRUN ${INSTALL}\nFROM b`,
    'RUN apt-get update && apt-get install -y jq && cd /var/lib && rm -r apt/lists',
    'WORKDIR /var/lib/apt/lists\nRUN apt-get update && apt-get install -y jq && rm -r ./*',
    'RUN apt-get update && apt-get install -y jq && rm -rf "/var/lib/apt/lists"/*',
    'RUN apt-get update && apt-get install -y jq && find /var/lib/apt/lists -name "*" -delete',
  ],
  invalid: [
    { code: `RUN ${INSTALL}`, at: 'update', fixed: `RUN ${INSTALL} && ${CLEAN}` },
    {
      code: `RUN ${CLEAN} && ${INSTALL} && apt-get clean`,
      at: 'update',
      fixed: `RUN ${CLEAN} && ${INSTALL} && apt-get clean && ${CLEAN}`,
    },
    { code: `RUN ${INSTALL} \\\n  && make`, at: 'update', fixed: `RUN ${INSTALL} \\\n  && make \\\n  && ${CLEAN}` },
    { code: `RUN ${INSTALL} && \\\n  make`, at: 'update', fixed: `RUN ${INSTALL} && \\\n  make && \\\n  ${CLEAN}` },
    {
      code: `RUN set -e; ${INSTALL}; \\\n  make;`,
      at: 'update',
      fixed: `RUN set -e; ${INSTALL}; \\\n  make; \\\n  ${CLEAN};`,
    },
    {
      code: `RUN <<EOF\nset -e\n${INSTALL}\nmake\nEOF`,
      at: 'update',
      fixed: `RUN <<EOF\nset -e\n${INSTALL}\nmake\n${CLEAN}\nEOF`,
    },
    { code: `RUN ${INSTALL}\nRUN apt-get install -y git`, at: 'update', fixed: null },
    { code: 'RUN apt-get update\nRUN ./install.sh', at: 'update', fixed: null },
    { code: `RUN ${INSTALL} \\\n  git`, at: 'update', fixed: `RUN ${INSTALL} \\\n  git \\\n  && ${CLEAN}` },
    { code: `RUN if a; then ${INSTALL}; fi`, at: 'update', fixed: null },
    {
      code: `RUN rm /etc/apt/apt.conf.d/docker-clean\nRUN ${INSTALL} && ${CLEAN}`,
      at: 'install',
      subject: 'apt archives',
    },
    {
      code: 'RUN apt-get update && apt-get install -y jq && cd /srv && rm lists',
      at: 'update',
      fixed: 'RUN apt-get update && apt-get install -y jq && cd /srv && rm lists && rm -rf /var/lib/apt/lists/*',
    },
    {
      code: "RUN apt-get update && apt-get install -y jq && rm -rf '/var/lib/apt/lists/*'",
      at: 'update',
      message: 'out of its quotes',
      fixed: 'RUN apt-get update && apt-get install -y jq && rm -rf /var/lib/apt/lists/*',
    },
    {
      code: 'RUN apt-get update && apt-get install -y jq && rm -rf /tmp/*',
      at: 'update',
      fixed: 'RUN apt-get update && apt-get install -y jq && rm -rf /tmp/* /var/lib/apt/lists/*',
    },
    {
      code: 'RUN apt-get update && apt-get install -y jq && rm -fr \\\n  /tmp/*',
      at: 'update',
      fixed: 'RUN apt-get update && apt-get install -y jq && rm -fr \\\n  /tmp/* \\\n  /var/lib/apt/lists/*',
    },
    {
      code: 'RUN apt-get update && apt-get install -y jq\nRUN apt-get update && apt-get install -y git && rm -rf /var/lib/apt/lists/*',
      at: 'update',
      fixed:
        'RUN apt-get update && apt-get install -y jq && rm -rf /var/lib/apt/lists/*\nRUN apt-get update && apt-get install -y git && rm -rf /var/lib/apt/lists/*',
    },
    {
      code: 'RUN apt-get update && apt-get install -y jq\nRUN apt-get purge -y jq\nCMD ["/start.sh"]',
      at: 'update',
      fixed:
        'RUN apt-get update && apt-get install -y jq && rm -rf /var/lib/apt/lists/*\nRUN apt-get purge -y jq\nCMD ["/start.sh"]',
    },
    {
      code: 'RUN apt-get update && apt-get install -y jq\nRUN apt-get install -y a && apt-get update && rm -rf /var/lib/apt/lists/*',
      at: 'update',
      message: 'on line 3 may need them',
      fixed: null,
    },
    {
      code: 'RUN apt-get update && apt-get install -y jq\nRUN bash /more',
      at: 'update',
      message: 'on line 3 may need them',
      fixed: null,
    },
    {
      code: 'RUN apt-get update && apt-get install -y jq\nRUN ./more',
      at: 'update',
      message: 'on line 3 may need them',
      fixed: null,
    },
    {
      code: 'RUN apt-get update && apt-get install -y jq\nRUN apt-cache policy a',
      at: 'update',
      message: 'on line 3 may need them',
      fixed: null,
    },
    {
      code: 'RUN apt-get update && apt-get install -y jq\nRUN npx playwright install --with-deps',
      at: 'update',
      message: 'on line 3 may need them',
      fixed: null,
    },
    {
      code: 'RUN apt-get update && apt-get install -y jq\nONBUILD RUN apt-get build-dep a',
      at: 'update',
      message: 'on line 3 may need them',
      fixed: null,
    },
    {
      code: 'FROM debian:12 AS a\nRUN apt-get update && apt-get install -y jq\nFROM a\nRUN apt-get install -y git',
      at: 'update',
      fixed: null,
    },
  ],
});

testHadolintReach(aptCleanLists, { seen: [`RUN ${INSTALL}`], unseen: [`RUN ${INSTALL} && rm -rf /tmp/*`] });

testRule(aptNoRecommends, {
  valid: [
    'RUN apt-get --no-install-recommends install a',
    'RUN apt-get install -o APT::Install-Recommends=0 a',
    'RUN apt-get install $FLAGS a',
    'COPY lean /etc/apt/apt.conf.d/\nRUN apt-get install a',
    'FROM a\nRUN apt-get install a\nFROM b',
  ],
  invalid: [
    { code: 'RUN apt-get -y install a', at: 'install', fixed: 'RUN apt-get -y install --no-install-recommends a' },
    {
      code: 'RUN apt-get install -y wget',
      at: 'install',
      fixed: 'RUN apt-get install --no-install-recommends -y ca-certificates wget',
    },
    {
      code: 'RUN apt-get install -y \\\n  git',
      at: 'install',
      fixed: 'RUN apt-get install --no-install-recommends -y \\\n  ca-certificates \\\n  git',
    },
    {
      code: 'ARG TOOLS="jq curl"\nRUN apt-get install -y $TOOLS',
      at: 'install',
      fixed: 'ARG TOOLS="jq curl"\nRUN apt-get install --no-install-recommends -y ca-certificates $TOOLS',
    },
    {
      code: 'RUN apt-get install --no-install-recommends -y ca-certificates\nRUN apt-get install -y curl',
      at: 'install',
      fixed:
        'RUN apt-get install --no-install-recommends -y ca-certificates\nRUN apt-get install --no-install-recommends -y curl',
    },
    {
      code: 'RUN apt-get install -y gcc libc6-dev',
      at: 'install',
      fixed: 'RUN apt-get install --no-install-recommends -y gcc libc6-dev',
    },
    { code: 'RUN apt-get install -y curl=7.88.1-10', at: 'install', message: '`ca-certificates`', fixed: null },
    { code: 'RUN apt-get install -y gcc', at: 'install', message: '`libc6-dev`', fixed: null },
    {
      code: 'RUN apt-get install -y git && git clone git@a.test:b',
      at: 'install',
      message: '`openssh-client`',
      fixed: null,
    },
    { code: 'RUN xargs apt-get install -y < list', at: 'install', fixed: null },
    { code: 'RUN apt-get install -y git\nRUN patch -p1 < a', at: 'install', message: '`patch`', fixed: null },
  ],
});

testRule(interactiveApt, {
  valid: ['RUN apt-get install apt'],
  invalid: [
    { code: 'RUN apt update && apt show a', at: ['apt', 'apt'], fixed: 'RUN apt-get update && apt-cache show a' },
    { code: 'RUN apt list --installed', at: 'apt', fixed: null },
  ],
});

testRule(aptUpdateAlone, {
  valid: [
    `RUN ${INSTALL}`,
    'RUN apt-get update && apt-get upgrade -y',
    'RUN apt-get update && ./install.sh',
    'RUN apt-get update && apt-get build-dep a',
    `RUN apt-get update && echo a > b.list && ${INSTALL}`,
  ],
  invalid: [
    { code: 'RUN apt-get update\nRUN apt-get install -y jq', at: 'update', subject: 'apt lists' },
    { code: 'RUN add-apt-repository a && sudo apt update -q && echo done', at: 'update', message: /`apt update`/ },
  ],
});

testRule(aptUpgrade, {
  valid: ['RUN apt-get install --only-upgrade a', 'RUN apk upgrade'],
  invalid: [{ code: 'RUN apt-get -y upgrade && apt dist-upgrade', at: ['upgrade', 'dist-upgrade'] }],
});
