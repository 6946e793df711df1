import type { Base } from '../../image/image';
import type { Call } from '../../image/launch';
import { RUNTIME_TITLES } from '../../image/profiles/profile';
import { callsBefore } from '../../image/projects/earlier-calls';
import { unmetDemand } from '../../image/projects/required-versions';
import { mayHaveOtherRuntime } from '../../image/replacements';
import { code } from '../../messages/wording';
import * as posix from '../../source/posix-path';
import { defineRule } from '../rule';
import { relatedTo } from './breakage';

/** `rustup update`, `uv python install`, `yarn config set ignore-engines true` and their kin. */
function changesTools({ command }: Call): boolean {
  const text = [command.name, ...command.operands.map((operand) => operand.text)].join(' ');
  return /^(?:rustup (?:default|update|override|toolchain|install)|(?:uv|poetry) python|poetry env|yarn set)|ignore-engines/.test(
    text,
  );
}

export const toolchainTooOld = defineRule({
  id: 'dockerlint/toolchain-too-old',
  name: 'toolchain-too-old',
  category: 'reliability',
  severity: 'error',
  summary: 'Build with a version of the language that the project accepts.',
  why: 'When `go.mod`, `package.json`, `pyproject.toml`, `Cargo.toml` or the `Gemfile` moves to a newer version, the tag in the Dockerfile is easily left behind. This is reported only where the tool refuses to go on.',
  examples: {
    bad: 'FROM golang:1.25\nWORKDIR /src\nCOPY go.mod ./\nRUN go mod download',
    good: 'FROM golang:1.26\nWORKDIR /src\nCOPY go.mod ./\nRUN go mod download',
    files: { 'go.mod': 'module example.com/app\n\ngo 1.26\n' },
  },

  check({ image: model, workspace, report }) {
    const reported = new Set<Base>();
    for (const call of model.calls) {
      const { image, command } = call;
      const { profile, name, cause } = image.base;
      const demand = call.outcome === 'expected' || reported.has(image.base) ? undefined : unmetDemand(call, workspace);
      const { runtime } = profile;
      if (!demand || !runtime || mayHaveOtherRuntime(image) || callsBefore(model, call).some(changesTools)) continue;
      reported.add(image.base);
      const manifest = posix.basename(demand.file.path);
      report({
        at: command,
        subject: manifest,
        message: `${code(manifest)} needs ${RUNTIME_TITLES[runtime.name]} ${demand.oldest} or later, but ${code(name)} has ${runtime.version ?? ''}, so ${code(command.name)} stops. Use a newer tag in \`FROM\`.`,
        related: [
          ...relatedTo(cause, 'the image is chosen here'),
          { at: demand, label: 'the version is demanded here' },
        ],
        isUncertain: !call.isFatal,
      });
    }
  },
});
