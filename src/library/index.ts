// The library `dockerlint-action/dockerfile`: it reads, asks about, edits, generates and formats Dockerfiles.
// It loads no rule and nothing of Node. Every name here is a promise, and docs/library.md describes them.

export { parse, print } from './parse';
export type {
  Command,
  Dockerfile,
  Heredoc,
  Instruction,
  Pair,
  Position,
  Problem,
  Range,
  Setting,
  Source,
  Word,
} from './types';
export { DockerfileError } from './error';

export { format } from '../format/format';
export type { FormatOptions } from '../format/options';

export { baseImages, stages, valuesAt } from './ask';
export type { BaseImage, Build, Stage, Values, ValuesInForce } from './answers';

export { type ImageChange, setBaseImage } from './edit/base-image';
export { removeFlag, setFlag } from './edit/flags';
export {
  insertAfter,
  insertBefore,
  insertStage,
  removeInstruction,
  removeStage,
  replaceInstruction,
  replaceStage,
} from './edit/instructions';
export { type InStage, removeEnv, removeLabel, setEnv, setLabel } from './edit/pairs';

export {
  cmd,
  type CommandLine,
  entrypoint,
  healthcheck,
  type HealthcheckOptions,
  type Mount,
  run,
  type RunOptions,
  shell,
} from './generate/commands';
export { comment, dockerfile, type FileOptions, type Part } from './generate/file';
export {
  arg,
  env,
  expose,
  from,
  type FromOptions,
  label,
  maintainer,
  onbuild,
  stopsignal,
  user,
  volume,
  workdir,
} from './generate/settings';
export { type Text, variable, type Variable } from './generate/text';
export { add, type AddOptions, copy, type CopyOptions, type InlineFile, type Sources } from './generate/transfers';
