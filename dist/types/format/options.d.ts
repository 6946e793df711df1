/** Each option that is left out is taken from the file itself. */
export interface FormatOptions {
    /** What continued lines are indented with. */
    readonly indentStyle?: 'space' | 'tab' | undefined;
    /** How many spaces make one level, from 1 to 16. */
    readonly indentSize?: number | undefined;
    /** Whether the instructions of each stage are indented with a tab, in a file with several stages. */
    readonly indentStages?: boolean | undefined;
    /** If false, a last line with no line ending gets none. */
    readonly finalNewline?: boolean | undefined;
    /** If false, blanks at the end of a line stay. */
    readonly trimTrailingWhitespace?: boolean | undefined;
}
export declare function isIndentSize(size: number): boolean;
