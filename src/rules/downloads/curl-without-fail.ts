import type { Run } from '../../model/runs';
import type { Command } from '../../shell/command';
import { downloadOf, isLoopback, verifiesFile } from '../../shell/downloads';
import { addArgument } from '../commands/command-edits';
import { stepsConfigured } from '../packages/configuration';
import { defineRule } from '../rule';

const FAILING_FLAGS = ['-f', '--fail', '--fail-with-body'];
/** With these, the script looks at the status itself, or the flags are in a file. */
const OTHER_FLAGS = ['-I', '--head', '-i', '--include', '-w', '--write-out', '-K', '--config'];

/** The commands whose output is unpacked or searched, which fails on an error page anyway. */
function checkedByReader({ pipelines }: Run): ReadonlySet<Command> {
  const checked = pipelines.filter(({ stages }) =>
    stages.at(-1)?.some(({ name }) => name === 'grep' || name === 'tar'),
  );
  return new Set(checked.flatMap(({ stages }) => stages.flat()));
}

export const curlWithoutFail = defineRule({
  id: 'dockerlint/curl-without-fail',
  name: 'curl-without-fail',
  category: 'reliability',
  severity: 'info',
  summary: 'Give curl the flag `-f`.',
  why:
    'Without it, curl takes a 404 or a 500 for a success. A build goes on with the error page in place of the file, ' +
    'and a health check passes.',
  examples: {
    bad: 'RUN curl -L -o /usr/local/bin/tool https://example.com/tool',
    good: 'RUN curl -fL -o /usr/local/bin/tool https://example.com/tool',
  },
  fixable: 'unsafe',
  fixTitle: 'Add `-f`',

  check({ model, runs, steps, runOf, report }) {
    const curling = [...runs, ...steps('HEALTHCHECK').map(runOf)].filter(
      ({ commands }) => commands.some(({ name }) => name === 'curl') && !commands.some(verifiesFile),
    );
    if (curling.length === 0) return;
    const configured = stepsConfigured(model, /curlrc/, /curlrc/);
    for (const run of curling.filter(({ step }) => !configured.has(step))) {
      const exempt = checkedByReader(run);
      for (const download of run.commands.flatMap((each) => downloadOf(each) ?? [])) {
        const { command, url, host } = download;
        const hasOpenFlags = command.operands.some((operand) => operand !== url && operand.isOpen);
        const isDecided = hasOpenFlags || command.hasFlag(...FAILING_FLAGS, ...OTHER_FLAGS) || exempt.has(command);
        if (command.name !== 'curl' || isDecided || url.text.startsWith('ftp')) continue;
        // A RUN that waits for a server of its own to start may be content with a 404.
        const isProbe = run.step.instruction.kind === 'RUN' && isLoopback(download);
        const advice = isProbe ? 'Add `-f`, unless any answer will do' : 'Add `-f`';
        report({
          at: command.program,
          subject: host ?? 'curl',
          message: `${advice}: without it, curl succeeds when the server answers with an error page.`,
          fix: isProbe ? undefined : addArgument(command, command.program, '-f'),
        });
      }
    }
  },
});
