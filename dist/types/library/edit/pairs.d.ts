import type { Text } from '../generate/text';
import type { Source } from '../types';
export interface InStage {
    /** Its name or its index. The default is the last stage. */
    readonly stage?: string | number | undefined;
}
/** Changes the value where the stage sets it last. A new label goes below the stage's last LABEL, or at its end. */
export declare function setLabel(source: Source, name: string, value: Text, where?: InStage): string;
/** Changes the value where the stage sets it last. A new variable goes below the stage's last ENV, or at its end. */
export declare function setEnv(source: Source, name: string, value: Text, where?: InStage): string;
/** Wherever the stage itself sets it. One that it inherits stays. */
export declare function removeLabel(source: Source, name: string, where?: InStage): string;
/** Wherever the stage itself sets it. One that it inherits stays. */
export declare function removeEnv(source: Source, name: string, where?: InStage): string;
