import { fileAt } from '../../image/files/file-at';
import { resolvePath } from '../../image/files/path-patterns';
import { code } from '../../messages/wording';
import { defineRule } from '../rule';
import { lineOf, relatedTo } from './breakage';

const CREDENTIALS =
  /(?:^|\/)(?:\.env|\.git-credentials|\.netrc|\.npmrc|\.pypirc|\.ssh|\.aws|auth\.json|credentials(?:\.json)?|id_(?:rsa|dsa|ecdsa|ed25519))$/;
/** A script or a config is too small to be worth a change. */
const BULKY = /\.(?:tar|tgz|gz|bz2|xz|zst|zip|deb|rpm|apk|whl|[jw]ar|run|bin)$/;

export const removedInLaterLayer = defineRule({
  id: 'dockerlint/removed-in-later-layer',
  name: 'removed-in-later-layer',
  category: 'efficiency',
  severity: 'warning',
  summary: 'Delete a file in the step that makes it, or mount it.',
  why:
    'Each step is a layer, and a later one can only hide a file. It still takes its space, and whoever has the image ' +
    'can read it. This is a warning for credentials, and `info` for archives and packages.',
  examples: {
    bad: 'COPY id_rsa /root/.ssh/id_rsa\nRUN ./fetch-sources && rm /root/.ssh/id_rsa',
    good: 'RUN --mount=type=ssh ./fetch-sources',
    files: { id_rsa: '' },
  },

  check({ model, commands, image, dockerfile, report }) {
    for (const { command, run } of commands.named('rm')) {
      const call = run.step.stage && model.shipped.has(run.step.stage) ? image.callOf(command) : undefined;
      if (call === undefined || command.setting.isConditional) continue;
      for (const operand of command.operands.filter(({ value }) => !value.isPrivate)) {
        const path = resolvePath(call.image.workdir, operand.text);
        const isSecret = CREDENTIALS.test(path);
        const file = isSecret || BULKY.test(path) ? fileAt(call.image, path) : undefined;
        if (
          file?.answer !== 'yes' ||
          !file.cause ||
          file.cause.step === run.step ||
          file.cause.step?.instruction.kind === 'FROM'
        )
          continue;
        const harm = isSecret
          ? 'and whoever has the image can read it. Use `RUN --mount=type=secret`'
          : 'and takes its space. Delete it in that step, or mount it with `RUN --mount`';
        report({
          at: operand,
          subject: operand.shown,
          message: `${code(path)} stays in the layer of ${lineOf(file.cause, dockerfile.file)}, ${harm}.`,
          related: relatedTo(file.cause, 'this layer keeps it'),
          isMinor: !isSecret,
        });
      }
    }
  },
});
