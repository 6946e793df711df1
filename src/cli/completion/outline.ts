// Reads from the parser's own definitions what can be typed, so that completion knows every command and flag.
import type { Command, Option } from 'commander';
import { ChoiceOption } from '../flag-values';

/** What follows a flag, or stands among a command's arguments. `text` is a value that cannot be foreseen. */
export type Operand = 'none' | 'files' | 'rules' | 'text' | { readonly choices: readonly string[] };

export interface FlagOutline {
  /** With its dashes. */
  readonly name: string;
  readonly description: string;
  readonly operand: Operand;
}

export interface CommandOutline {
  /** The words after `dockerlint`, such as `baseline accept`. Empty for the program itself. */
  readonly path: string;
  readonly subcommands: readonly { readonly name: string; readonly description: string }[];
  readonly flags: readonly FlagOutline[];
  readonly operand: Operand;
}

function operandNamed(placeholder: string | undefined): Operand {
  if (placeholder === undefined) return 'none';
  if (/^rules?$/.test(placeholder)) return 'rules';
  return /^(?:file|dir|paths?|glob|program)$/.test(placeholder) ? 'files' : 'text';
}

function flagOutline(option: Option): FlagOutline {
  const operand =
    option instanceof ChoiceOption ? { choices: option.values } : operandNamed(/<(.*)>/.exec(option.flags)?.[1]);
  return { name: option.long ?? option.flags, description: option.description, operand };
}

/** The command and all those below it. */
export function outlinesOf(command: Command, path = ''): CommandOutline[] {
  const own: CommandOutline = {
    path,
    subcommands: command.commands.map((each) => ({ name: each.name(), description: each.description() })),
    flags: command.createHelp().visibleOptions(command).map(flagOutline),
    // `hadolint` has a parser of its own, and takes paths.
    operand: path === 'hadolint' ? 'files' : operandNamed(command.registeredArguments[0]?.name()),
  };
  return [own, ...command.commands.flatMap((each) => outlinesOf(each, `${path} ${each.name()}`.trim()))];
}
