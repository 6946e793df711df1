import type { Text } from '../generate/text';
import type { Instruction, Source } from '../types';
/** `true` is a flag with no value. A flag that Docker lets you repeat, such as `mount`, is added unless it is there. */
export declare function setFlag(source: Source, instruction: Instruction, name: string, value?: Text | boolean): string;
/** Every flag of that name. */
export declare function removeFlag(source: Source, instruction: Instruction, name: string): string;
