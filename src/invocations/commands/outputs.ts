import type { Command } from '../../shell/command';
import { basename, dirname } from '../../source/posix-path';
import { type Value, valueOf } from '../../source/value';
import { absolutePath, type Checkout, inProject } from './checkout';

/** What a command prints, for the few that scripts use to find their way in a repository. */
export function outputOf({ name, args, operands }: Command, folder: Value, checkout: Checkout): Value | undefined {
  const operand = operands.length === 1 ? operands[0]?.value : undefined;
  switch (name) {
    case 'pwd':
      return folder;
    case 'echo':
      return args.length === 1 ? operand : undefined;
    case 'dirname':
      return operand?.exact === undefined ? undefined : valueOf(dirname(operand.exact));
    case 'basename':
      return operand?.exact === undefined ? undefined : valueOf(basename(operand.exact));
    case 'readlink':
      return operand && args.some(({ text }) => /^-[efm]$/.test(text)) ? absolutePath(folder, operand) : undefined;
    case 'realpath':
      return operand && !args.some(({ text }) => text.startsWith('--rel')) ? absolutePath(folder, operand) : undefined;
    case 'git': {
      const isAtTop = checkout.folder === '.' && inProject(checkout, folder) !== undefined;
      return isAtTop && args.at(-1)?.text === '--show-toplevel' ? valueOf(checkout.mount) : undefined;
    }
    default:
      return undefined;
  }
}
