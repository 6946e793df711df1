import { code } from '../../messages/wording';
import type { Run } from '../../model/runs';
import type { Command } from '../../shell/command';
import { defineRule } from '../rule';

const PROCESSES = 'a RUN sees only its own processes';

const REASONS: ReadonlyMap<string, string> = new Map([
  ['free', 'it describes the build machine'],
  ['ifconfig', 'the build’s network is not the container’s'],
  ['kill', PROCESSES],
  ['mount', 'a build may not mount, except with `RUN --mount`'],
  ['ps', PROCESSES],
  ['service', 'a service ends with the RUN that starts it'],
  ['shutdown', 'there is no machine to shut down'],
  ['ssh', 'a build has no terminal and no keys, except with `RUN --mount=type=ssh`'],
  ['top', PROCESSES],
  ['vim', 'a build has no terminal'],
]);

/** The programs that make sense in this RUN, such as `kill` when it starts a server in the background. */
function usefulIn({ step, script, mounts, commands }: Run): string[] {
  const hasDaemon = script?.all('Statement').some(({ background }) => background) === true;
  const isPrivileged = step.instruction.flags.some(({ name }) => name === 'security');
  const usesService = commands.some(({ name }, index) => name !== 'service' && commands[index - 1]?.name === 'service');
  return [
    ...(hasDaemon ? ['kill', 'ps'] : []),
    ...(isPrivileged ? ['mount'] : []),
    ...(usesService ? ['service'] : []),
    ...(mounts.some(({ type }) => type === 'ssh' || type === 'secret') ? ['ssh'] : []),
  ];
}

/** Whether the call works in a build: it only prints something, or edits a file with no terminal. */
function worksInBuild(command: Command): boolean {
  const { name, args, operands } = command;
  if (command.hasFlag('--version', '-V', '--help')) return true;
  if (name === 'mount') return operands.length === 0 && !command.hasFlag('-a', '--all');
  if (name === 'vim') return args.some(({ text }) => /^(?:\+|-[ceE])/.test(text));
  return (name === 'kill' && command.hasFlag('-l')) || (name === 'ssh' && command.hasFlag('-G', '-Q'));
}

export const pointlessCommand = defineRule({
  id: 'hadolint/DL3001',
  name: 'pointless-command',
  category: 'best-practice',
  severity: 'info',
  hadolintSeverity: 'info',
  summary: 'Leave out commands that are meant for a running machine.',
  why: 'A RUN has no terminal, no init system and no other processes, and only its files are kept.',
  examples: { bad: 'RUN service nginx start', good: 'CMD ["nginx", "-g", "daemon off;"]' },

  check({ runs, report }) {
    for (const run of runs.filter(({ commands }) => commands.some(({ name }) => REASONS.has(name)))) {
      const useful = usefulIn(run);
      for (const command of run.commands) {
        const { name, program } = command;
        const reason = REASONS.get(name);
        if (reason === undefined || useful.includes(name) || worksInBuild(command)) continue;
        const message = `Remove ${code(name)}: ${reason}.`;
        report({ at: program, subject: name, message });
      }
    }
  },
});
