import type { ScriptRun } from '../../../model/runs';
import { callsTo } from '../../../shell/analysis/calls';
import { flatPartsOf, isExpansion, isParameter } from '../../../shell/analysis/words';
import type { Argument } from '../../../shell/argument';
import type { ShellNode } from '../../../shell/nodes';
import { defineRule } from '../../rule';
import { isNeverEmpty } from '../emptiness';
import { expansionName } from '../subjects';

/** The expanded arguments of each `printf` in the run. */
function printfArguments({ commands }: ScriptRun): Map<ShellNode | undefined, readonly Argument[]> {
  return new Map(
    commands.filter(({ name }) => name === 'printf').map(({ setting, args }) => [setting.syntax?.node, args]),
  );
}

/** A known value is meant as the format if it has no `%`, or has arguments for it. */
function isKnownFormat([format, ...values]: readonly Argument[]): boolean {
  const text = format?.value.exact;
  return Boolean(text) && (values.length > 0 || !text?.includes('%'));
}

export const variableInFormat = defineRule({
  id: 'shellcheck/SC2059',
  name: 'variable-in-format',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'info',
  summary: 'Keep variables out of the format of printf.',
  why: 'A `%` or a backslash in the value is read as part of the format. A known value with no stray `%` is not reported.',
  examples: {
    bad: 'ARG URL\nRUN printf "url=$URL\\n" > app.conf',
    good: 'ARG URL\nRUN printf \'url=%s\\n\' "$URL" > app.conf',
  },

  check({ parsedScripts, report }) {
    for (const { script, run } of parsedScripts) {
      const expanded = printfArguments(run);
      for (const { node, args, texts } of callsTo(script, 'printf')) {
        const index = texts.findIndex((text, at) => !/^-(?:-$|v)/.test(text) && texts[at - 1] !== '-v');
        const expansion = flatPartsOf(args[index]).find(isExpansion);
        // With a `%` of its own, the format is built on purpose.
        if (expansion === undefined || texts[index]?.includes('%')) continue;
        const isSet = flatPartsOf(args[index]).every((part) => !isParameter(part) || isNeverEmpty(run, part));
        if (isSet && isKnownFormat(expanded.get(node)?.slice(index) ?? [])) continue;
        report({
          at: script.spanOf(expansion),
          subject: expansionName(expansion),
          message: 'Write `%s` here and pass the value as an argument: a `%` or `\\` in it would be read as format.',
        });
      }
    }
  },
});
