export interface Position {
    /** An index into the text, from 0. */
    readonly offset: number;
    /** From 1. */
    readonly line: number;
    /** From 1, in UTF-16 units. */
    readonly column: number;
}
/** `end` is just after the last character. */
export interface Range {
    readonly start: Position;
    readonly end: Position;
}
/** Text before its variables are filled in. Continued lines are joined, and a JSON string is decoded. */
export interface Word {
    readonly text: string;
    readonly range: Range;
}
/** `--name=value` without its quotes, a field of a mount, or a parser directive. */
export interface Setting {
    readonly name: string;
    readonly value: string | null;
    readonly range: Range;
}
export interface Pair {
    readonly key: Word;
    /** Null for an ARG with no default. */
    readonly value: Word | null;
}
export interface Heredoc {
    readonly name: string;
    /** Each line ends with LF. After `<<-`, the lines have lost their leading tabs. */
    readonly content: string;
    /** False if its name is in quotes. */
    readonly expandsVariables: boolean;
    readonly range: Range;
}
export type Command = {
    readonly form: 'exec';
    readonly words: readonly Word[];
}
/** `script` is what the shell gets, heredocs included. */
 | {
    readonly form: 'shell';
    readonly script: string;
};
export type Arguments = {
    readonly keyword: 'FROM';
    readonly image: Word;
    readonly name: Word | null;
} | {
    readonly keyword: 'ARG' | 'ENV' | 'LABEL';
    readonly pairs: readonly Pair[];
} | {
    readonly keyword: 'ADD' | 'COPY';
    readonly sources: readonly Word[];
    readonly destination: Word;
} | {
    readonly keyword: 'RUN';
    readonly command: Command;
    readonly mounts: readonly (readonly Setting[])[];
} | {
    readonly keyword: 'CMD' | 'ENTRYPOINT';
    readonly command: Command;
}
/** Null is `HEALTHCHECK NONE`. */
 | {
    readonly keyword: 'HEALTHCHECK';
    readonly command: Command | null;
} | {
    readonly keyword: 'EXPOSE' | 'SHELL' | 'VOLUME';
    readonly values: readonly Word[];
} | {
    readonly keyword: 'MAINTAINER' | 'STOPSIGNAL' | 'USER' | 'WORKDIR';
    readonly value: Word;
} | {
    readonly keyword: 'ONBUILD';
    readonly trigger: Instruction;
}
/** An unknown instruction, or one whose arguments make no sense. */
 | {
    readonly keyword: 'INVALID';
};
export type Instruction = Arguments & {
    /** In the order in which they are written. */
    readonly flags: readonly Setting[];
    readonly heredocs: readonly Heredoc[];
    readonly range: Range;
    /** The comments, blank lines and indentation before it, as written. */
    readonly before: string;
    /** As written, from its keyword to the end of its last argument or heredoc. */
    readonly text: string;
    /** The rest of its last line, with the line ending. */
    readonly after: string;
};
/** Something that makes Docker refuse the file. */
export interface Problem {
    /** The id of the rule that reports it, such as `syntax/unknown-instruction`. */
    readonly rule: string;
    readonly message: string;
    readonly range: Range;
}
export interface Dockerfile {
    /** A byte order mark and the parser directives, as written. */
    readonly header: string;
    readonly instructions: readonly Instruction[];
    /** All that follows the last instruction, as written. */
    readonly footer: string;
    /** `# syntax=`, `# escape=` and `# check=`. */
    readonly directives: readonly Setting[];
    /** Each comment line without its `#`, also those inside an instruction. */
    readonly comments: readonly Word[];
    readonly problems: readonly Problem[];
}
/** The text of a Dockerfile, or what `parse` made of it. */
export type Source = string | Dockerfile;
