import type { MappedText } from '../source/mapped-text';
import type { SourceFile } from '../source/source-file';
import type { Span } from '../source/span';
import type { Value } from '../source/value';
/** Text as BuildKit reads it before it expands variables: continuations are joined, JSON strings decoded. */
export type Word = MappedText;
export declare const KEYWORDS: readonly ["ADD", "ARG", "CMD", "COPY", "ENTRYPOINT", "ENV", "EXPOSE", "FROM", "HEALTHCHECK", "LABEL", "MAINTAINER", "ONBUILD", "RUN", "SHELL", "STOPSIGNAL", "USER", "VOLUME", "WORKDIR"];
export type Keyword = (typeof KEYWORDS)[number];
export type EscapeCharacter = '\\' | '`';
export interface Comment {
    /** What follows the `#`, trimmed. */
    readonly text: Word;
    /** With the `#`. */
    readonly span: Span;
}
export interface ParserDirective {
    readonly name: 'syntax' | 'escape' | 'check';
    readonly value: Word;
    readonly span: Span;
}
/** `--name` or `--name=value` of an instruction, or a field of `--mount`. Quotes are removed. */
export interface Flag {
    readonly name: string;
    readonly value: Word | undefined;
    readonly span: Span;
}
export interface Mount {
    /** Names are in lower case, and aliases such as `dst` and `src` have their long names. */
    readonly fields: readonly Flag[];
    readonly span: Span;
}
export interface Heredoc {
    readonly name: string;
    /** `<<EOF` on the instruction's line. */
    readonly opener: Word;
    /** Its lines, each ended by LF. After `<<-`, without their leading tabs. */
    readonly body: MappedText;
    /** The closing line. It is empty, at the end of the file, if the heredoc never ends. */
    readonly terminator: Span;
    readonly expandsVariables: boolean;
    readonly stripsTabs: boolean;
}
export type CommandLine = {
    readonly form: 'exec';
    readonly words: readonly Word[];
    readonly span: Span;
}
/** `script` is what the shell gets: for RUN that includes its heredocs, or is the body of a lone one. */
 | {
    readonly form: 'shell';
    readonly script: MappedText;
    readonly span: Span;
};
export interface Pair {
    readonly key: Word;
    readonly value: Word;
    readonly span: Span;
}
export interface ArgDeclaration {
    readonly key: Word;
    /** The default. */
    readonly value: Word | undefined;
    readonly span: Span;
}
export interface InstructionBase {
    /** The whole logical line, without heredoc bodies. */
    readonly line: Word;
    readonly keyword: Word;
    readonly flags: readonly Flag[];
    /** All of the logical line after the flags. */
    readonly argumentText: Word;
    readonly heredocs: readonly Heredoc[];
    /** The comment lines between the instruction before and this one. */
    readonly comments: readonly Comment[];
    /** Blank lines inside its continuation. */
    readonly blankLines: readonly Span[];
    /** From the keyword to the end of the logical line, or of the last heredoc. */
    readonly span: Span;
}
interface Transfer {
    /** Without the heredocs. */
    readonly sources: readonly Word[];
    readonly destination: Word;
}
interface Pairs {
    readonly pairs: readonly Pair[];
    /** `ENV key value`, with no `=`. */
    readonly isLegacyForm: boolean;
}
/** What each instruction has besides `InstructionBase`. */
export interface Bodies {
    ADD: Transfer;
    ARG: {
        readonly declarations: readonly ArgDeclaration[];
    };
    CMD: {
        readonly command: CommandLine;
    };
    COPY: Transfer;
    ENTRYPOINT: {
        readonly command: CommandLine;
    };
    ENV: Pairs;
    EXPOSE: {
        readonly ports: readonly Word[];
    };
    FROM: {
        readonly image: Word;
        readonly as: Word | undefined;
        readonly name: Word | undefined;
    };
    /** No command is `HEALTHCHECK NONE`. */
    HEALTHCHECK: {
        readonly command: CommandLine | undefined;
    };
    LABEL: Pairs;
    MAINTAINER: {
        readonly author: Word;
    };
    /** The trigger may be one that Docker forbids there. */
    ONBUILD: {
        readonly trigger: Instruction;
    };
    RUN: {
        readonly command: CommandLine;
        readonly mounts: readonly Mount[];
    };
    SHELL: {
        readonly words: readonly Word[];
    };
    STOPSIGNAL: {
        readonly signal: Word;
    };
    USER: {
        readonly user: Word;
    };
    VOLUME: {
        readonly paths: readonly Word[];
    };
    WORKDIR: {
        readonly path: Word;
    };
    /** An unknown instruction, or one whose arguments make no sense. */
    UNPARSED: object;
}
export type InstructionKind = keyof Bodies;
export type Instruction<Kind extends InstructionKind = InstructionKind> = {
    [Each in Kind]: {
        readonly kind: Each;
    } & InstructionBase & Bodies[Each];
}[Kind];
/** Something that makes BuildKit refuse the file. `kind` is the short id of its `syntax/…` rule. */
export interface SyntaxProblem {
    readonly kind: 'invalid-arguments' | 'invalid-flag' | 'invalid-parser-directive' | 'invalid-stage-name' | 'invalid-substitution' | 'invalid-value' | 'line-too-long' | 'missing-from' | 'unknown-flag' | 'unknown-instruction' | 'unterminated-heredoc';
    readonly span: Span;
    readonly subject: string;
    readonly message: string;
    /** BuildKit meets it only when it builds the stage, so a build that skips the stage succeeds. */
    readonly isOnlyIfBuilt?: boolean;
}
/** Removes the quotes of a word, and fills in its variables as far as they are known. */
export interface WordExpander {
    readonly expand: (word: Word) => Value;
    /** The same, split at unquoted white space. */
    readonly expandWords: (word: Word) => readonly Value[];
}
export type Complain = (problem: SyntaxProblem) => void;
export interface Dockerfile {
    readonly file: SourceFile;
    readonly escape: EscapeCharacter;
    readonly directives: readonly ParserDirective[];
    readonly instructions: readonly Instruction[];
    /** Every comment line, also inside continuations. Parser directives and heredoc bodies are not comments. */
    readonly comments: readonly Comment[];
    readonly problems: readonly SyntaxProblem[];
}
export declare function flagOf({ flags }: Pick<InstructionBase, 'flags'>, name: string): Flag | undefined;
/** As in BuildKit, a field that is given twice has its last value. */
export declare function fieldOf({ fields }: Mount, name: string): Flag | undefined;
export {};
