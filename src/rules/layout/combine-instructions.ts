import type { Dockerfile } from '../../dockerfile/nodes';
import { isStep, type Step } from '../../model/model';
import { type Edit, replace } from '../edits';
import { leadOf } from '../formatting';
import { defineRule } from '../rule';

type Combinable = Step<'ENV' | 'LABEL' | 'EXPOSE'>;

function namesIn({ instruction }: Combinable): string[] {
  const words = instruction.kind === 'EXPOSE' ? instruction.ports : instruction.pairs.map(({ key }) => key);
  return words.map(({ text }) => text);
}

/** A comment or a blank line starts a group of its own. */
function follows({ file }: Dockerfile, step: Combinable, previous: Step | undefined): previous is Step & Combinable {
  const { kind, span } = step.instruction;
  if (previous?.instruction.kind !== kind || previous.isTrigger) return false;
  return file.lineAt(previous.instruction.span.end) + 1 === file.lineAt(span.start);
}

function joining({ file, escape }: Dockerfile, previous: Combinable, { instruction }: Combinable): Edit | undefined {
  // `ENV name value` takes the rest of the line for its value.
  if ([previous.instruction, instruction].some((each) => each.kind !== 'EXPOSE' && each.isLegacyForm)) return undefined;
  const gap = { start: previous.instruction.span.end, end: instruction.argumentText.span.start };
  if (file.slice(gap).includes('#')) return undefined;
  const indentation = leadOf(file, instruction.span);
  const alignment = ' '.repeat(instruction.kind.length + 1);
  return replace(gap, instruction.kind === 'EXPOSE' ? ' ' : ` ${escape}\n${indentation}${alignment}`);
}

export const combineInstructions = defineRule({
  id: 'dockerlint/combine-instructions',
  name: 'combine-instructions',
  category: 'maintainability',
  severity: 'off',
  summary: 'Join neighbouring `ENV`, `LABEL` or `EXPOSE` instructions.',
  why: 'One instruction reads as one list, and makes one entry in the image’s history. An `ENV` that uses a variable of its neighbour stays apart, as does an instruction after a comment or a blank line.',
  examples: { bad: 'ENV LANG=C.UTF-8\nENV TZ=UTC', good: 'ENV LANG=C.UTF-8 \\\n    TZ=UTC' },
  fixable: 'safe',
  fixTitle: 'Join with the instruction before',

  check({ stages, dockerfile, report }) {
    for (const { steps } of stages) {
      // The pairs of one ENV do not see each other.
      const setInGroup = new Set<string>();
      for (const [index, step] of steps.entries()) {
        if (step.isTrigger || !isStep(step, 'ENV', 'LABEL', 'EXPOSE')) continue;
        const { kind, keyword } = step.instruction;
        const previous = steps[index - 1];
        const names = namesIn(step);
        if (follows(dockerfile, step, previous) && !step.references().some(({ name }) => setInGroup.has(name))) {
          const fix = joining(dockerfile, previous, step);
          report({
            at: keyword,
            subject: `${kind} ${names[0] ?? ''}`,
            message: `Join this ${kind} with the one before it.`,
            fix,
          });
        } else {
          setInGroup.clear();
        }
        if (kind === 'ENV') for (const name of names) setInGroup.add(name.replace(/["']/g, ''));
      }
    }
  },
});
