// What a Dockerfile tells Docker, with nothing of its layout. Two texts that build the same give equal data.
import type { CommandLine } from '../src/dockerfile/nodes';
import { parseDockerfile } from '../src/dockerfile/parse';
import { frontendDirective } from '../src/dockerfile/parser-directives';
import { ANY_BUILD, buildModel } from '../src/model/build-model';
import { interpreterOf } from '../src/model/interpreter';
import type { BuildModel, Step } from '../src/model/model';
import { parseScript } from '../src/shell/script';
import { MappedText } from '../src/source/mapped-text';
import { SourceFile } from '../src/source/source-file';
import { splitByteOrderMark } from '../src/source/text-edits';

/** A trigger is a step of its own. */
const LAYOUT_KEYS = new Set(['span', 'line', 'keyword', 'as', 'argumentText', 'blankLines', 'terminator', 'trigger']);

/** For a POSIX shell: each word exactly, and all else but for the number of blanks. For any other: the exact text. */
function commandMeaning(model: BuildModel, step: Step, command: CommandLine): unknown {
  if (command.form === 'exec') return command.words;
  if (interpreterOf(model, step, command.script) === undefined) return command.script;
  const script = parseScript(command.script);
  return [command.script.text.split(/[ \t]+/), script.all('Word').map((word) => script.textOf(word))];
}

function stepMeaning(model: BuildModel, step: Step): unknown {
  const { instruction } = step;
  const command = 'command' in instruction ? instruction.command : undefined;
  return {
    ...instruction,
    command: command && commandMeaning(model, step, command),
    // With their CRs, which the parser drops and Docker keeps.
    heredocs: instruction.heredocs.map(({ body, terminator }) =>
      model.dockerfile.file.slice({ start: body.span.start, end: terminator.end }),
    ),
  };
}

export function meaningOf(text: string): string {
  const file = new SourceFile('Dockerfile', splitByteOrderMark(text)[1]);
  const dockerfile = parseDockerfile(file);
  const model = buildModel(dockerfile, ANY_BUILD);
  const meaning = {
    directives: [dockerfile.escape, frontendDirective(file, 'syntax'), frontendDirective(file, 'check')],
    comments: dockerfile.comments,
    problems: dockerfile.problems.map(({ kind }) => kind),
    steps: model.steps.map((step) => stepMeaning(model, step)),
  };
  const plain = (key: string, value: unknown): unknown => {
    if (LAYOUT_KEYS.has(key)) return undefined;
    return value instanceof MappedText ? value.text : value;
  };
  return JSON.stringify(meaning, plain, 1);
}
