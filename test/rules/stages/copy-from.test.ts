import { copyFromOwnStage, copyFromUnknownStage, copyWholeFilesystem } from '../../../src/rules/stages/copy-from';
import { testRule } from '../../support/rule-tester';

const afterBuild = (line: string) => `FROM golang:1.23 AS build\nFROM debian:12 AS app\n${line}`;

testRule(copyFromUnknownStage, {
  valid: [
    ...['BUILD', '0', 'nginx:1.27', 'acme/tools', 'app'].map((name) => afterBuild(`COPY --from=${name} /a /b`)),
    'ONBUILD COPY --from=build /a /b',
    {
      code: 'COPY --from=assets /a /b',
      invocation: { contexts: new Map([['assets', { kind: 'dir', value: 'web' }]]) },
    },
    { code: 'COPY --from=assets /a /b', invocation: { kind: 'bake', incomplete: new Set(['contexts']) } },
  ],
  invalid: [
    { code: afterBuild('COPY --from=biuld /a /b'), at: 'biuld', message: 'Did you mean `build`?' },
    { code: afterBuild('COPY --from=1 /a /b'), at: '1', message: 'is this one' },
    { code: afterBuild('COPY --from=7 /a /b'), at: '7' },
    { code: afterBuild('RUN --mount=from=biuld,target=/a true'), at: 'biuld', message: 'Did you mean `build`?' },
    { code: afterBuild('RUN --mount=from=0,target=/a true'), at: '0', message: 'Give the stage a name' },
    { code: afterBuild('COPY --from=docs /a /b\nFROM node:22 AS docs'), at: 'docs', message: 'above this one' },
  ],
});

testRule(copyFromOwnStage, {
  valid: [afterBuild('COPY --from=build /a /b'), afterBuild('ONBUILD COPY --from=app /a /b')],
  invalid: [
    { code: afterBuild('COPY --from=App /a /b'), at: 'App' },
    { code: afterBuild('RUN --mount=from=app,target=/a true'), at: 'app' },
  ],
});

testRule(copyWholeFilesystem, {
  valid: [
    afterBuild('COPY --from=build /out /'),
    afterBuild('COPY --from=build / /rootfs'),
    'COPY / /',
    'COPY --from=acme/tools:1 / /',
    'FROM scratch AS files\nFROM debian:12\nCOPY --from=files / /',
  ],
  invalid: [{ code: afterBuild('COPY --link --from=build / /'), at: '/', subject: 'COPY /' }],
});
