import type { Pair } from '../../dockerfile/nodes';
import { baseLikelySets } from '../../model/base-environment';
import { extendsItself } from '../../model/declarations';
import type { Step } from '../../model/model';
import { defineRule } from '../rule';
import { adviceForSiblingUse } from './undeclared';

/** After `ARG HOME`, `ENV HOME=$HOME BIN=$HOME/bin` gives the same whichever `HOME` it reads. */
function changesValue(step: Step<'ENV'>, pair: Pair): boolean {
  const old = step.state.variables.lookup(pair.key.text);
  const isCopy = extendsItself({ step, ...pair }) || old?.exact !== undefined;
  return !isCopy || step.expand(pair.value).shape !== old?.shape;
}

/** `ENV OLD_PATH=$PATH PATH=/opt/bin` reads the old value on purpose. */
function mayHaveOldValue(step: Step<'ENV'>, pair: Pair): boolean {
  const { state, stage } = step;
  const name = pair.key.text;
  return (
    state.variables.get(name) !== undefined ||
    extendsItself({ step, ...pair }) ||
    (stage !== undefined && baseLikelySets(stage, name))
  );
}

export const envSibling = defineRule({
  id: 'hadolint/DL3044',
  name: 'env-sibling',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'error',
  summary: 'Do not use a variable in the `ENV` that sets it.',
  why: 'Docker expands all the pairs of an `ENV` before it sets any, so the others see the old value, or none.',
  examples: { bad: 'ENV APP=/srv/app DATA=$APP/data', good: 'ENV APP=/srv/app\nENV DATA=$APP/data' },
  twins: ['buildkit/UndefinedVar'],

  check({ steps, report }) {
    for (const step of steps('ENV')) {
      const { pairs } = step.instruction;
      // The names that a reader takes to have their new value, while Docker still gives the old one or none.
      const misleading = new Map(
        pairs.filter((pair) => !mayHaveOldValue(step, pair)).map((pair) => [pair.key.text, pair]),
      );
      for (const pair of pairs) {
        for (const { name, span } of step.references(pair.value)) {
          if ((misleading.get(name) ?? pair) === pair) continue;

          report({
            at: span,
            subject: name,
            message: adviceForSiblingUse(name),
          });
        }
        if (changesValue(step, pair)) misleading.set(pair.key.text, pair);
      }
    }
  },
});
