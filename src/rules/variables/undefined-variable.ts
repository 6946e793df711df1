import { code } from '../../messages/wording';
import { defineRule } from '../rule';
import {
  adviceForArgOutOfScope,
  adviceForEarlyUse,
  adviceForTypo,
  mayComeFromBase,
  type UndeclaredUse,
} from './undeclared';

function adviceFor(use: UndeclaredUse, hasFallback: boolean): string | undefined {
  const { isOpen } = use.step.state.variables;
  if (isOpen && mayComeFromBase(use)) return undefined;
  const advice =
    (isOpen && hasFallback ? undefined : adviceForEarlyUse(use)) ?? adviceForArgOutOfScope(use) ?? adviceForTypo(use);
  return advice ?? (isOpen ? undefined : `Declare ${code(use.name)} with ARG or ENV: nothing sets it, so it is empty.`);
}

export const undefinedVariable = defineRule({
  id: 'buildkit/UndefinedVar',
  name: 'undefined-variable',
  category: 'reliability',
  severity: 'warning',
  summary: 'Declare a variable before an instruction uses it.',
  why: 'Docker silently expands an unknown variable to nothing. The base image may set any variable, so unless all its variables are known, only clear mistakes are reported: a typo, an `ARG` out of scope, a use before the declaration.',
  examples: { bad: 'ENV APP_HOME=/srv/app\nWORKDIR $APP_HOEM', good: 'ENV APP_HOME=/srv/app\nWORKDIR $APP_HOME' },

  check({ stages, model, report }) {
    for (const stage of stages) {
      for (const step of stage.steps.filter(({ isTrigger }) => !isTrigger)) {
        for (const { name, span, hasFallback } of step.references()) {
          if (step.state.variables.get(name)) continue;
          const message = adviceFor({ name, span, step, stage, model }, hasFallback);
          if (message !== undefined) report({ at: span, subject: name, message });
        }
      }
    }
  },
});
