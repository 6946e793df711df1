import { code } from '../../../messages/wording';
import { callOf, stagesOf } from '../../../shell/analysis/calls';
import { descriptorOf, redirectsOf, writesFile } from '../../../shell/analysis/redirects';
import { flatPartsOf, nameOf, shapeOf } from '../../../shell/analysis/words';
import type { CommandArgument, ShellNode, WordPart } from '../../../shell/nodes';
import type { Script } from '../../../shell/script';
import { defineRule } from '../../rule';
import { rewrite } from '../script-edits';
import { programAt } from '../subjects';

const READS_ITS_FILES = /^(?:[gm]?awk|base64|cat|cut|[ef]?grep|head|iconv|jq|sed|sort|tac|tail|uniq|yq)$/;
const READS_NO_FILES = /^(?:basename|dirname|echo|mapfile|printf|read|sponge|touch)$/;

function partKey(part: WordPart): string {
  if (part.type === 'SimpleExpansion') return `\${${nameOf(part)}}`;
  return 'value' in part ? part.value : part.text;
}

/** The same for two words that surely name the same file. */
function pathKey(word: CommandArgument): string {
  const parts = flatPartsOf(word);
  if (parts.length === 0) return shapeOf(word);
  return parts.map(partKey).join('');
}

/** The files that the stages may read, each with whether they surely do. */
function inputsOf(stages: readonly ShellNode[]): Map<string, boolean> {
  const named = stages.flatMap((stage) => {
    const call = callOf(stage);
    if (call === undefined || READS_NO_FILES.test(call.name)) return [];
    return call.operands.map((word) => [pathKey(word), READS_ITS_FILES.test(call.name)] as const);
  });
  const redirected = stages
    .flatMap(redirectsOf)
    .flatMap(({ operator, target }) => (operator === '<' && target ? [[pathKey(target), true] as const] : []));
  return new Map([...named, ...redirected]);
}

function pipelinesIn(script: Script): ShellNode[] {
  const lone = [...script.all('Command'), ...script.all('Redirected')].filter(
    (node) => node.redirects.length > 0 && script.parentOf(node)?.type !== 'Pipeline',
  );
  return [...lone, ...script.all('Pipeline')];
}

export const overwrittenInput = defineRule({
  id: 'shellcheck/SC2094',
  name: 'overwritten-input',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'info',
  summary: 'Do not redirect into a file that the command reads.',
  why: 'The shell empties the file before the command starts, so its content is lost.',
  examples: { bad: 'RUN sed s/80/8080/ app.conf > app.conf', good: 'RUN sed -i s/80/8080/ app.conf' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const stages of pipelinesIn(script).map(stagesOf)) {
        const outputs = stages.flatMap(redirectsOf).filter(writesFile);
        const inputs = outputs.length > 0 ? inputsOf(stages) : undefined;
        for (const { target, operator } of outputs) {
          const isSure = target && !target.value.startsWith('/dev/') ? inputs?.get(pathKey(target)) : undefined;
          if (target === undefined || isSure === undefined) continue;
          report({
            at: script.spanOf(target),
            subject: programAt(script, target),
            message: `Write to another file and move it: ${code(target.text)} is changed before it is read.`,
            isMinor: !isSure || operator.endsWith('>>'),
          });
        }
      }
    }
  },
});

/** In a pipe or a `$(…)`, `2>&1 >file` is the usual way to capture only the errors. */
function isOutputTaken(script: Script, node: ShellNode): boolean {
  const parent = script.parentOf(node);
  if (parent?.type === 'Pipeline' && parent.commands.at(-1) !== node) return true;
  return script.ancestorsOf(node).some(({ type }) => type === 'CommandExpansion' || type === 'ProcessSubstitution');
}

export const redirectOrder = defineRule({
  id: 'shellcheck/SC2069',
  name: 'redirect-order',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'warning',
  fixable: 'unsafe',
  fixTitle: 'Move `2>&1` to the end',
  summary: 'Put `2>&1` after the redirection of the output.',
  why: '`2>&1` sends errors to where the output goes at that moment, so in front they do not reach the file.',
  examples: { bad: 'RUN make 2>&1 > build.log', good: 'RUN make > build.log 2>&1' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const node of [...script.all('Command'), ...script.all('Redirected')]) {
        const [errors, output, ...others] = redirectsOf(node);
        if (errors === undefined || output === undefined || others.length > 0) continue;
        if (script.textOf(errors) !== '2>&1' || !/^>>?$/.test(output.operator) || descriptorOf(output) !== 1) continue;
        if (isOutputTaken(script, node)) continue;
        // Errors in a file of data would spoil it.
        const isLog = /^\/dev\/null$|log/i.test(output.target?.text ?? '');
        const [first, second] = [rewrite(script, errors, script.textOf(output)), rewrite(script, output, '2>&1')];
        report({
          at: script.spanOf(errors),
          subject: programAt(script, errors),
          message: isLog
            ? 'Move `2>&1` to the end: here, errors do not follow the output into the file.'
            : 'Remove `2>&1`, or move it to the end if errors belong in the file: here, they do not reach it.',
          fix: isLog ? first && second && [first, second] : undefined,
        });
      }
    }
  },
});
