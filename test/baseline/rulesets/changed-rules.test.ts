import { expect, test } from 'vitest';
import { lintFiles } from '../../../src/node/lint';
import { BASELINE } from '../project';

const HEADER = '{"dockerlint-baseline":1}\n';

async function pendingIn(rule: string, text: string) {
  const files = { Dockerfile: `FROM debian:13 AS base\n${text}\n`, [BASELINE]: HEADER };
  const result = await lintFiles(files, { select: [rule] });
  return result.files.flatMap(({ violations }) => violations.map(({ isPending }) => isPending));
}

// The first release was run on each: it fails on the last text of a row, and not on the one before.
test.each([
  ['DL3064', 'ENV SMTP_PASS=k3ttle-lid', 'ENV SMTP_PASSWORD=k3ttle-lid'],
  ['invalid-value', 'ARG PORT=web\nEXPOSE $PORT', 'EXPOSE web'],
  ['invalid-value', 'COPY https://example.com/tool /tool', 'STOPSIGNAL SIGNOPE'],
  ['invalid-flag', 'ADD --checksum=md5:12 https://example.com/tool /tool', 'RUN --mount=type=heap,target=/x true'],
  ['invalid-flag', 'ARG M=both\nRUN --mount=type=cache,target=/x,sharing=$M true', 'COPY --from=$X /a /a'],
  ['DL3022', 'FROM debian:13\nRUN --mount=from=bsae,target=/x true', 'FROM debian:13\nCOPY --from=bsae /x /x'],
  ['DL3014', 'RUN apt-get satisfy "jq (>= 1)"', 'RUN apt-get install jq'],
  ['DL3038', 'RUN dnf5 install tree', 'RUN dnf install tree'],
  ['DL3013', 'RUN pip download rich', 'RUN pip install rich'],
  ['SC3046', 'CMD source /etc/profile', 'RUN source /etc/profile'],
  ['SC2086', 'ARG FAST\nRUN if [ $FAST = yes ]; then make; fi', 'ARG FOLDER\nRUN rm -r $FOLDER/x'],
])('%s: %j is a new case, and %j is not', async (rule, added, older) => {
  expect([await pendingIn(rule, added), await pendingIn(rule, older)]).toEqual([[true], [false]]);
});

test('the entry of a case that a rule has dropped is stale only once its cause is gone', async () => {
  const entry = `${HEADER}{"file":"Dockerfile","rule":"dockerlint/runs-as-root","subject":"USER"}\n`;
  const staleIn = async (text: string) =>
    (await lintFiles({ Dockerfile: `FROM debian:13\n${text}\n`, [BASELINE]: entry })).summary.stale;
  expect([await staleIn('CMD ["sshd"]'), await staleIn('USER 1000')]).toEqual([0, 1]);
});
