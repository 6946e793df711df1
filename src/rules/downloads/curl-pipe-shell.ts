import { code } from '../../messages/wording';
import type { Run } from '../../model/runs';
import type { Command } from '../../shell/command';
import { type Download, downloadOf } from '../../shell/downloads';
import type { Pipeline } from '../../shell/execution';
import { programSourceOf, substitutedProgramOf } from '../../shell/program-source';
import { groupBy } from '../../source/group-by';
import { contains } from '../../source/span';
import { defineRule } from '../rule';
import { scriptPathOf } from './script-path';
import { isVendorInstaller } from './vendor-installers';

/** A download, and the interpreter that runs it. */
type Execution = readonly [Download, Command];

function printedDownloads(commands: readonly Command[]): Download[] {
  return commands.flatMap((command) => downloadOf(command) ?? []).filter(({ fileName }) => fileName === undefined);
}

function piped({ stages }: Pipeline): Execution[] {
  const readsInput = (command: Command): boolean => programSourceOf(command) === 'input';
  const at = stages.findIndex((stage, index) => index > 0 && stage.some(readsInput));
  const interpreter = stages[at]?.find(readsInput);
  const download = interpreter && printedDownloads(stages.slice(0, at).flat()).at(-1);
  return download ? [[download, interpreter]] : [];
}

/** As in `sh -c "$(curl …)"` and `bash <(curl …)`. */
function substituted({ commands }: Run): Execution[] {
  const byNode = groupBy(commands, ({ setting }) => setting.syntax?.node);
  return printedDownloads(commands).flatMap((download): Execution[] => {
    const { syntax } = download.command.setting;
    const outer = syntax?.script.ancestorsOf(syntax.node).find((node) => node.type === 'Command');
    const interpreter = outer && byNode.get(outer)?.at(-1);
    const program = interpreter && substitutedProgramOf(interpreter);
    return program && contains(program.span, download.command.span) ? [[download, interpreter]] : [];
  });
}

export const curlPipeShell = defineRule({
  id: 'dockerlint/curl-pipe-shell',
  name: 'curl-pipe-shell',
  category: 'security',
  severity: 'warning',
  summary: 'Check a downloaded script before you run it.',
  why:
    'Whatever the server sends on the day of the build runs at once, most often as root, and a download that breaks ' +
    'off runs half a script. It is only `info` for a tool’s own installer over HTTPS: that of a well-known tool ' +
    'such as rustup, or one on GitHub that is from a release or from the project’s own account.',
  examples: {
    bad: 'RUN curl -fsSL https://example.com/install.sh | sh',
    good:
      'ARG INSTALLER_SHA256\nRUN curl -fsSLO https://example.com/install.sh \\\n' +
      ' && echo "$INSTALLER_SHA256  install.sh" | sha256sum -c \\\n && sh install.sh',
  },

  check({ runs, report }) {
    for (const run of runs) {
      const executions = [...run.pipelines.flatMap(piped), ...substituted(run)];
      for (const [[download, interpreter]] of groupBy(executions, ([each]) => each.command).values()) {
        const { command, host } = download;
        report({
          at: command.program,
          subject: host ?? command.name,
          detail: scriptPathOf(download),
          message: `Save this download and verify its checksum first: ${code(interpreter.name)} runs whatever the server sends.`,
          isMinor: isVendorInstaller(download),
        });
      }
    }
  },
});
