import { asJsonString, type LooseArray, type LooseItem, parseLooseArray } from '../../dockerfile/loose-array';
import type { Instruction, Word } from '../../dockerfile/nodes';
import { parseJsonWords } from '../../dockerfile/words';
import { type Edit, insertAfter, remove, replace } from '../edits';
import { defineRule } from '../rule';
import { readsVariables } from './exec-form-variable';

function unparsedArguments(instruction: Instruction): Word | undefined {
  if ('command' in instruction) return instruction.command?.form === 'shell' ? instruction.command.script : undefined;
  return parseJsonWords(instruction.argumentText) ? undefined : instruction.argumentText;
}

function adviceFor({ items, rest }: LooseArray): string {
  if (items === undefined) return 'Close each quote and the bracket, and escape the quotes and backslashes inside';
  if (rest !== '')
    return rest.startsWith('#') ? 'Move the comment to a line of its own' : 'Remove what follows the `]`';
  const invalid = items.find((item) => asJsonString(item) !== item.written.text);
  if (invalid)
    return invalid.written.text.startsWith('"') ? 'Double each backslash' : 'Put each item in plain double quotes';
  return items.at(-1)?.comma ? 'Remove the last comma' : 'Put a comma, and only plain spaces, between the items';
}

function repairs(item: LooseItem, index: number, items: readonly LooseItem[]): Edit[] {
  const { written, comma } = item;
  const isLast = index === items.length - 1;
  const [json, missingComma] = [asJsonString(item), comma || isLast ? '' : ','];
  return [
    ...(json === written.text ? [] : [replace(written, json + missingComma)]),
    ...(json === written.text && missingComma ? [insertAfter(written, missingComma)] : []),
    ...(comma && isLast ? [remove(comma)] : []),
  ];
}

function fixFor({ items, rest }: LooseArray): Edit[] | undefined {
  const isEditable = items?.every(({ written }) => written.isVerbatim());
  return isEditable && rest === '' ? items?.flatMap(repairs) : undefined;
}

/** Whether the command would still not work as valid JSON, because only a shell understands a part of it. */
function needsShell({ items = [] }: LooseArray): boolean {
  const words = items.map((item) => ({ text: asJsonString(item).slice(1, -1) }));
  const isShellSyntax = ({ text }: { readonly text: string }): boolean =>
    /\$[\w{(]|^(?:&&?|\|\|?|\d?>>?|<)$/.test(text);
  // As in `['npm start']`.
  const isWholeLine = /^[\w./-]+ /.test(words[0]?.text ?? '');
  return isWholeLine || (!readsVariables(words) && words.some(isShellSyntax));
}

export const invalidJsonForm = defineRule({
  id: 'dockerlint/invalid-json-form',
  name: 'invalid-json-form',
  category: 'reliability',
  severity: 'error',
  summary: 'Write an array as strict JSON.',
  why: 'Docker reads anything else as plain text, with no warning. The shell then looks for a program whose name starts with `[`, and `VOLUME` makes a folder of that name.',
  examples: { bad: "CMD ['node', 'server.js']", good: 'CMD ["node", "server.js"]' },
  fixable: 'unsafe',
  fixTitle: 'Repair the JSON array',

  check({ steps, report }) {
    for (const { instruction } of steps('RUN', 'CMD', 'ENTRYPOINT', 'HEALTHCHECK', 'COPY', 'ADD', 'VOLUME')) {
      const text = unparsedArguments(instruction);
      const array = text && instruction.heredocs.length === 0 ? parseLooseArray(text) : undefined;
      if (text === undefined || array === undefined) continue;
      const outcome =
        'command' in instruction ? 'hands it to the shell as it stands' : 'takes the brackets for part of a path';
      const isForShell = 'command' in instruction && needsShell(array);
      const advice = isForShell
        ? 'Write the command without brackets and commas, since it needs a shell'
        : adviceFor(array);
      report({
        at: text,
        subject: instruction.kind,
        message: `${advice}: this is not valid JSON, so Docker ${outcome}.`,
        fix: isForShell ? undefined : fixFor(array),
      });
    }
  },
});
