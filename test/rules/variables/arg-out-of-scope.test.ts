import { argOutOfScope } from '../../../src/rules/variables/arg-out-of-scope';
import { testRule } from '../../support/rule-tester';

const global = 'ARG V=1\nFROM debian:12\n';

testRule(argOutOfScope, {
  valid: [
    'ARG PORT=80\nENV PORT=$PORT\nCMD serve "$PORT"',
    'ARG PORT=80\nCMD serve "${PORT:-80}"',
    `${global}ARG V\nRUN echo $V`,
    `${global}ENV V=2\nRUN echo $V`,
    `${global}RUN V=2; echo $V`,
    `${global}RUN for V in 1 2; do echo $V; done`,
    `${global}RUN read -r V < f; echo $V`,
    `${global}RUN . /etc/os-release; echo $V`,
    `${global}RUN echo '$V' \\$V`,
    `${global}RUN --mount=type=secret,id=v,env=V echo $V`,
    `${global}CMD echo $V`,
    `${global}ONBUILD RUN echo $V`,
    'RUN echo $UNHEARD_OF',
    'ARG V\nRUN echo $V\nFROM debian:12',
    'FROM debian:12 AS a\nARG V\nFROM a\nRUN echo $V',
    'ARG NODE_VERSION=22\nFROM node:$NODE_VERSION\nRUN echo $NODE_VERSION',
    'ARG http_proxy\nFROM debian:12\nRUN echo $http_proxy',
  ],
  invalid: [
    { code: 'ARG PORT=80\nCMD ["sh", "-c", "serve $PORT"]', at: '$PORT', message: '`ENV PORT=$PORT`', fixed: null },
    {
      code: `${global}USER app\n# why\n  RUN echo \${V} $V\nWORKDIR /$V`,
      at: ['${V}', '$V'],
      subject: ['V', 'V'],
      message: 'holds only for FROM lines',
      fixed: `${global}USER app\n  ARG V\n# why\n  RUN echo \${V} $V\nWORKDIR /$V`,
    },
    { code: `${global}RUN V=$V make`, at: '$V', fixed: `${global}ARG V\nRUN V=$V make` },
    { code: `${global}RUN : \${V:=2}`, at: '${V:=2}', fixed: `${global}ARG V\nRUN : \${V:=2}` },
    {
      code: 'RUN make ARCH=$TARGETARCH',
      at: '$TARGETARCH',
      message: 'Add `ARG TARGETARCH`',
      fixed: 'ARG TARGETARCH\nRUN make ARCH=$TARGETARCH',
    },
    {
      code: 'FROM debian:12\nARG V=1\nFROM debian:12\nRUN <<EOF\necho "$V"\nEOF',
      at: '$V',
      message: 'in its own stage',
      fixed: null,
    },
    { code: `${global}RUN echo $V\nARG V`, at: '$V', message: 'Move the declaration', fixed: null },
  ],
});
