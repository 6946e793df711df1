import { code } from '../../messages/wording';
import { declarationsIn } from '../../model/declarations';
import { isStep } from '../../model/model';
import { groupBy } from '../../source/group-by';
import { defineRule } from '../rule';

/** Names for the project's own commit or the time of the build. `NODE_COMMIT` would be the version of a dependency. */
const CHANGES_EACH_BUILD =
  /^(?:(?:APP|BUILD|CI|GIT|GITHUB|IMAGE|SOURCE|VCS)_)*(?:COMMIT(?:_(?:SHA|HASH|ID))?|REVISION|VCS_REF|(?:GIT|GITHUB)_(?:SHA|HASH)|BUILD_?(?:DATE|TIME|TIMESTAMP|NUMBER|ID))$/;

export const argBustsCache = defineRule({
  id: 'dockerlint/arg-busts-cache',
  name: 'arg-busts-cache',
  category: 'efficiency',
  severity: 'info',
  summary: 'Declare a commit or a build date after the installs.',
  why: 'Every `RUN` below an `ARG` gets it as a variable, used or not. When its value changes, none of them comes from the cache.',
  examples: {
    bad: 'ARG GIT_COMMIT\nRUN apt-get update && apt-get install -y jq\nLABEL revision=$GIT_COMMIT',
    good: 'RUN apt-get update && apt-get install -y jq\nARG GIT_COMMIT\nLABEL revision=$GIT_COMMIT',
  },

  check({ dockerfile: { file }, steps, installs, report }) {
    const installsByStage = groupBy(installs.all, ({ run }) => run.step.stage);
    for (const { step, key } of steps('ARG').flatMap(declarationsIn)) {
      if (!step.stage || step.isTrigger || !CHANGES_EACH_BUILD.test(key.text)) continue;
      const install = installsByStage.get(step.stage)?.find(({ command }) => command.span.start > key.span.end);
      if (!install) continue;
      const between = step.stage.steps.filter(
        ({ instruction: { span } }) => span.start > key.span.end && span.start <= install.command.span.start,
      );
      // A step that needs the value is meant to run again.
      if (
        between.some(
          (each) => isStep(each, 'RUN', 'ADD', 'COPY') && file.slice(each.instruction.span).includes(key.text),
        )
      )
        continue;
      report({
        at: key,
        subject: key.text,
        message: `Move ${code(`ARG ${key.text}`)} below the install on line ${file.lineAt(install.command.span.start)}: each new value repeats that install.`,
        related: [{ at: install.verbArgument, label: 'this is never cached' }],
      });
    }
  },
});
