import type { Instruction, Source } from '../types';
/** Above the instruction, and above the comments that belong to it. */
export declare function insertBefore(source: Source, instruction: Instruction, text: string): string;
export declare function insertAfter(source: Source, instruction: Instruction, text: string): string;
export declare function replaceInstruction(source: Source, instruction: Instruction, text: string): string;
/** The comments above it stay. */
export declare function removeInstruction(source: Source, instruction: Instruction): string;
/** At the end of the file, where it becomes the stage that is built, or `before` the one with that name or index. */
export declare function insertStage(source: Source, text: string, { before }?: {
    readonly before?: string | number;
}): string;
/** From its FROM to its last instruction. The comments above it stay. */
export declare function replaceStage(source: Source, stage: string | number, text: string): string;
/** With the comments right above it, and the blank line that sets it apart. */
export declare function removeStage(source: Source, stage: string | number): string;
