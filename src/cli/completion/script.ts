import type { Command } from 'commander';
import { shortId } from '../../rules/metadata';
import { ALL_RULES } from '../../rules/registry';
import { bashScript, zshScript } from './bash-and-zsh';
import { fishScript } from './fish';
import { outlinesOf } from './outline';
import type { Shell } from './shells';

const WRITERS = { bash: bashScript, zsh: zshScript, fish: fishScript };

/** The script holds all that it offers, so pressing Tab starts no program and reads no repository. */
export function completionScript(program: Command, shell: Shell): string {
  const rules = new Set(ALL_RULES.flatMap(({ id, name }) => [shortId(id), name]));
  return WRITERS[shell](outlinesOf(program), [...rules]);
}
