import type { Argument } from '../../shell/argument';
import type { Command } from '../../shell/command';
import type { Effect } from '../changes';
import { resolvePath } from '../files/path-patterns';
import type { Image } from '../image';

/** What a command changes in the image that it runs in. */
export type EffectRule = (command: Command, image: Image) => readonly Effect[];

/** Names of programs, with white space between them, and what those programs do. */
export type EffectTable = readonly (readonly [programs: string, rule: EffectRule])[];

export function pathOf({ text }: Argument, { workdir }: Image): string {
  return resolvePath(workdir, text);
}

export function pathsOf(args: readonly Argument[], image: Image): string[] {
  return args.filter(({ text }) => text !== '' && text !== '-').map((argument) => pathOf(argument, image));
}

export function unpackInto(path: string): Effect {
  return { kind: 'unpack', path };
}
