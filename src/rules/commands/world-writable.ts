import { flagOf } from '../../dockerfile/nodes';
import { code } from '../../messages/wording';
import { modeOf } from '../../shell/file-changes';
import { shown } from '../../source/value';
import { defineRule } from '../rule';

/** The sticky bit makes a shared folder safe, as it does `/tmp`. `+w` alone is limited by the umask, so it is safe too. */
function letsAnyoneWrite(mode: string): boolean {
  if (/^[0-7]{1,5}$/.test(mode)) return (parseInt(mode, 8) & 0o1002) === 0o0002;
  const forOthers = mode.split(',').filter((clause) => /^[ug]*[ao]/.test(clause));
  const last = forOthers.findLast((clause) => /[=w]/.test(clause)) ?? '';
  return /^[ugoa]+[+=][rxXs]*w/.test(last) && !mode.includes('t');
}

const advice = (mode: string): string =>
  `Give write access to the owner or a group only: with ${code(mode)}, any user can change these files.`;

export const worldWritable = defineRule({
  id: 'dockerlint/world-writable',
  name: 'world-writable',
  category: 'security',
  severity: 'info',
  summary: 'Don’t let every user write to a file.',
  why:
    'Any process in the container can then replace the program or its data. Change the owner instead, or set the ' +
    'sticky bit (`1777`) on a folder that has to be shared.',
  examples: { bad: 'RUN chmod -R 777 /app', good: 'RUN chown -R app /app' },

  check({ commands, steps, report }) {
    for (const { command } of commands.all) {
      const mode = modeOf(command);
      if (mode === undefined || !letsAnyoneWrite(mode.text)) continue;
      report({ at: mode, subject: command.operands.at(-1)?.shown ?? command.name, message: advice(mode.shown) });
    }
    for (const { instruction, expand } of steps('COPY', 'ADD')) {
      const word = flagOf(instruction, 'chmod')?.value;
      if (word === undefined || !letsAnyoneWrite(expand(word).shape)) continue;
      report({ at: word, subject: instruction.destination.text, message: advice(shown(expand(word), word.text)) });
    }
  },
});
