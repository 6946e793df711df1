import type { Quota } from '../../source/limits';

type Axis<Choice> = readonly [name: string, choices: readonly Choice[]];

export function countCombinations(axes: readonly Axis<unknown>[]): number {
  return axes.reduce((count, [, choices]) => count * choices.length, 1);
}

/** Each way to take one choice from every axis of a matrix. The last axis changes fastest. */
export function combinationsOf<Choice>(axes: readonly Axis<Choice>[], quota: Quota): Map<string, Choice>[] {
  const count = countCombinations(axes);
  quota.spend(count * (1 + axes.length / 4));
  const rows = Array.from({ length: count }, () => new Map<string, Choice>());
  let repeats = count;
  for (const [name, choices] of axes) {
    repeats /= choices.length;
    for (const [index, row] of rows.entries()) {
      const choice = choices[Math.floor(index / repeats) % choices.length];
      if (choice !== undefined) row.set(name, choice);
    }
  }
  return rows;
}
