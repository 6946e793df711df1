import type { BaseImage, Build, Stage, ValuesInForce } from './answers';
import type { Source } from './types';
/** Each FROM with its instructions, and the ARGs, ENVs and labels in force at its end. */
export declare function stages(source: Source, build?: Build): Stage[];
/** The image of each FROM that names one. `scratch` and earlier stages are not images. */
export declare function baseImages(source: Source, build?: Build): BaseImage[];
/** The ARGs, ENVs and labels that the instruction on this line sees. On any other line, those of the next one. */
export declare function valuesAt(source: Source, line: number, build?: Build): ValuesInForce;
