// Turns the parser's nodes into the plain data of `types.ts`.
import type * as nodes from '../dockerfile/nodes';
import type { SourceFile } from '../source/source-file';
import type { Span } from '../source/span';
import type { Arguments, Command, Instruction, Position, Range, Setting, Word } from './types';

export class Converter {
  /** `shift` is the length of the byte order mark, which the caller's text has and `file` lacks. */
  constructor(
    private readonly file: SourceFile,
    private readonly shift: number,
  ) {}

  range({ start, end }: Span): Range {
    const position = (offset: number): Position => ({ offset: offset + this.shift, ...this.file.positionAt(offset) });
    return { start: position(start), end: position(end) };
  }

  readonly word = ({ text, span }: Pick<nodes.Word, 'text' | 'span'>): Word => ({ text, range: this.range(span) });

  readonly setting = ({ name, value, span }: nodes.Flag): Setting => ({
    name,
    value: value?.text ?? null,
    range: this.range(span),
  });

  /** `whole` is the stretch of the file that goes with it. */
  instruction(node: nodes.Instruction, whole: Span): Instruction {
    const { file } = this;
    const { flags, heredocs, span } = node;
    return {
      ...this.arguments(node),
      flags: flags.map(this.setting),
      heredocs: heredocs.map(({ name, body, expandsVariables }) => ({
        name,
        content: body.text,
        expandsVariables,
        range: this.range(body.span),
      })),
      range: this.range(span),
      before: file.slice({ start: whole.start, end: span.start }),
      text: file.slice(span),
      after: file.slice({ start: span.end, end: whole.end }),
    };
  }

  private command(command: nodes.CommandLine): Command {
    return command.form === 'exec'
      ? { form: 'exec', words: command.words.map(this.word) }
      : { form: 'shell', script: command.script.text };
  }

  private arguments(node: nodes.Instruction): Arguments {
    const { word } = this;
    const optional = (each: nodes.Word | undefined): Word | null => (each ? word(each) : null);
    switch (node.kind) {
      case 'FROM':
        return { keyword: node.kind, image: word(node.image), name: optional(node.name) };
      case 'ARG':
      case 'ENV':
      case 'LABEL': {
        const pairs = node.kind === 'ARG' ? node.declarations : node.pairs;
        return {
          keyword: node.kind,
          pairs: pairs.map(({ key, value }) => ({ key: word(key), value: optional(value) })),
        };
      }
      case 'ADD':
      case 'COPY':
        return { keyword: node.kind, sources: node.sources.map(word), destination: word(node.destination) };
      case 'RUN': {
        const mounts = node.mounts.map(({ fields }) => fields.map(this.setting));
        return { keyword: node.kind, command: this.command(node.command), mounts };
      }
      case 'CMD':
      case 'ENTRYPOINT':
        return { keyword: node.kind, command: this.command(node.command) };
      case 'HEALTHCHECK':
        return { keyword: node.kind, command: node.command ? this.command(node.command) : null };
      case 'EXPOSE':
        return { keyword: node.kind, values: node.ports.map(word) };
      case 'SHELL':
        return { keyword: node.kind, values: node.words.map(word) };
      case 'VOLUME':
        return { keyword: node.kind, values: node.paths.map(word) };
      case 'MAINTAINER':
        return { keyword: node.kind, value: word(node.author) };
      case 'STOPSIGNAL':
        return { keyword: node.kind, value: word(node.signal) };
      case 'USER':
        return { keyword: node.kind, value: word(node.user) };
      case 'WORKDIR':
        return { keyword: node.kind, value: word(node.path) };
      case 'ONBUILD':
        return { keyword: node.kind, trigger: this.instruction(node.trigger, node.trigger.span) };
      case 'UNPARSED':
        return { keyword: 'INVALID' };
    }
  }
}
