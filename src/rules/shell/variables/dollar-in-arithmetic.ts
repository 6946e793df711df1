import { code } from '../../../messages/wording';
import { callsTo } from '../../../shell/analysis/calls';
import { declaredBy } from '../../../shell/analysis/targets';
import { partsOf } from '../../../shell/analysis/words';
import type { NodeOf, ShellNode } from '../../../shell/nodes';
import type { Script } from '../../../shell/script';
import { defineRule } from '../../rule';
import { rewrite } from '../script-edits';

const NEEDLESS_DOLLAR = /^\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*(?:\[\w+\])?)\})$/;

/** The `$i` in `list[$i]=…` and in `list=([$i]=…)`. */
function indexesOf({ index, value }: NodeOf<'Assignment'>): ShellNode[] {
  const elements = value.type === 'ArrayValue' ? value.elements : [];
  const inElements = elements.flatMap((element) => {
    const [open, inner, close] = partsOf(element);
    return open?.text === '[' && inner && close?.text.startsWith(']=') ? [inner] : [];
  });
  return index ? [index, ...inElements] : inElements;
}

function arithmeticWordsIn(script: Script): ShellNode[] {
  const maps = callsTo(script, 'declare', 'local', 'typeset').filter((call) => call.hasFlag('-A'));
  const mapNames = new Set(maps.flatMap(declaredBy).map(({ name }) => name));
  const indexed = script.all('Assignment').filter(({ name }) => !mapNames.has(name));
  return [...script.all('ArithmeticWord'), ...indexed.flatMap(indexesOf)];
}

export const dollarInArithmetic = defineRule({
  id: 'shellcheck/SC2004',
  name: 'dollar-in-arithmetic',
  category: 'maintainability',
  severity: 'style',
  hadolintSeverity: 'style',
  fixable: 'unsafe',
  fixTitle: 'Remove the `$`',
  summary: 'Name a variable without `$` in arithmetic.',
  why: 'With `$`, the value is pasted in as text, so an empty one is a syntax error and `1+2` ignores precedence.',
  examples: { bad: 'ARG CORES=2\nRUN make -j"$(($CORES * 2))"', good: 'ARG CORES=2\nRUN make -j"$((CORES * 2))"' },

  check({ parsedScripts, report }) {
    for (const { script, run } of parsedScripts) {
      for (const node of arithmeticWordsIn(script)) {
        const [, plain, braced] = NEEDLESS_DOLLAR.exec(script.textOf(node)) ?? [];
        const name = plain ?? braced;
        if (name === undefined) continue;
        // dash takes only a number from a bare name, so a value such as `2*3` needs the `$`.
        if (/[^\w\s-]/.test(run.step.state.variables.lookup(name)?.exact ?? '')) continue;
        const message = `Write ${code(name)}: arithmetic needs no \`$\`.`;
        report({ at: script.spanOf(node), subject: name, message, fix: rewrite(script, node, name) });
      }
    }
  },
});
