import { type Argument, literalArgument } from '../../shell/argument';
import type { Command } from '../../shell/command';
import { parseArguments, type ParsedArguments, type Syntax } from '../../shell/flags';
import type { MappedText } from '../../source/mapped-text';
import { dirname } from '../../source/posix-path';
import type { Location, SourceFile } from '../../source/source-file';
import { UNKNOWN, UNKNOWN_MARK, type Value, valueOf } from '../../source/value';
import { replaced } from './fill';
import { storedFlagsOf } from './stored-flags';
import type { Written } from './written';
import { type Builder, plainBuild, type WrittenBuild } from './written-build';

const DOCKER_SWITCHES =
  '--check --compress --debug --disable-content-trust --force-rm --help --lint --load --pull --push --quiet --rm --save ' +
  '--squash';

const SYNTAXES: Readonly<Record<Builder, Syntax>> = {
  docker: { valued: '-c -f -m -o -t --no-cache-filter', switches: DOCKER_SWITCHES },
  buildah: {
    valued: '-c -f -m -o -t -v',
    switches:
      `${DOCKER_SWITCHES} --all-platforms --compat-volumes --disable-compression --http-proxy --identity-label ` +
      '--inherit-labels --layers --logsplit --omit-history --pull-always --pull-never --rewrite-timestamp ' +
      '--skip-unused-stages --squash-all --stdin --tls-verify',
  },
  // It takes no operands, so a switch is never followed by one.
  kaniko: { valued: '-c -d -f -v', switches: '' },
};

function isUnknown({ text }: Argument): boolean {
  return text.replaceAll(UNKNOWN_MARK, '') === '';
}

function hidesFlags({ flags, operands }: ParsedArguments): boolean {
  return operands.some(isUnknown) || flags.some(({ name }) => name.includes(UNKNOWN_MARK));
}

function withFlags(build: WrittenBuild, parsed: ParsedArguments): WrittenBuild {
  const all = (...names: readonly string[]): Written[] => flagValues(parsed, build.at.file, ...names);
  return {
    ...build,
    target: all('--target').at(-1) ?? build.target,
    args: [...build.args, ...all('--build-arg')],
    contexts: [...build.contexts, ...all('--build-context')],
    labels: [...build.labels, ...all('--label')],
    platforms: [...build.platforms, ...all('--platform', '--custom-platform', '--customPlatform')],
    secrets: [...build.secrets, ...all('--secret')],
    ssh: [...build.ssh, ...all('--ssh')],
    tags: [...build.tags, ...all('-t', '--tag', '-d', '--destination')],
    isOpen: hidesFlags(parsed) || all('--build-arg-file').length > 0,
  };
}

/** With the flags that a file has its tool pass on to the builder. */
export function withExtraFlags(build: WrittenBuild, words: readonly Argument[]): WrittenBuild {
  return withFlags(build, parseArguments(words, SYNTAXES[build.builder === 'buildah' ? 'buildah' : 'docker']));
}

/** Splits a text at white space that is not in quotes, for a tool that does so without a shell. */
export function wordsIn(text: MappedText): Argument[] {
  return [...text.text.matchAll(/(?:"[^"]*"|'[^']*'|\S)+/g)].map(({ 0: word, index }) =>
    literalArgument(
      replaced(
        text.slice(index, index + word.length),
        /"([^"]*)"|'([^']*)'/g,
        ([, double, single]) => double ?? single ?? '',
      ),
    ),
  );
}

export function flagValues({ flags }: ParsedArguments, file: SourceFile, ...names: readonly string[]): Written[] {
  return flags.flatMap(({ name, value }) =>
    value && names.includes(name) ? { value: value.value, at: { file, span: value.span } } : [],
  );
}

function kanikoContext(parsed: ParsedArguments, at: Location): Written {
  const given = flagValues(parsed, at.file, '-c', '--context').at(-1) ?? { value: valueOf('/workspace'), at };
  const below = flagValues(parsed, at.file, '--context-sub-path').at(-1);
  const folder = given.value.shape.replace(/^dir:\/\//, '');
  const value: Value = folder.includes('://') ? UNKNOWN : valueOf(below ? `${folder}/${below.value.shape}` : folder);
  return { value, at: (below ?? given).at };
}

/** The one operand. Unknown words beside it are taken for flags. */
function operandContext(parsed: ParsedArguments, program: string, at: Location): Written | undefined {
  const [only, ...others] = parsed.operands.filter((operand) => !isUnknown(operand));
  if (only) return others.length === 0 ? { value: only.value, at: { file: at.file, span: only.span } } : undefined;
  if (parsed.operands.length > 0 || (program !== 'buildah' && program !== 'podman')) return undefined;
  // With none, Podman takes the folder of the Containerfile, and Buildah the working directory.
  const named = program === 'podman' ? flagValues(parsed, at.file, '-f', '--file')[0] : undefined;
  return named ? { ...named, value: valueOf(dirname(named.value.shape)) } : { value: valueOf('.'), at };
}

/** Reads `docker build` and its kin. Undefined if the Dockerfile or the context is in doubt. */
export function readBuildCommand(
  builder: Builder,
  args: readonly Argument[],
  { name, setting }: Command,
  at: Location,
): WrittenBuild | undefined {
  const { file } = at;
  const parsed = parseArguments(args, SYNTAXES[builder]);
  const context = builder === 'kaniko' ? kanikoContext(parsed, at) : operandContext(parsed, name, at);
  const files = flagValues(parsed, file, '-f', '--file', '--dockerfile');
  const mayHide = hidesFlags(parsed) ? storedFlagsOf(file) : undefined;
  if (!context || (files.length === 0 && mayHide?.file) || (builder === 'buildah' && files.length > 1))
    return undefined;

  const input = setting.redirects.findLast(({ operator }) => operator === '<')?.target;
  const readsInput = (files.at(-1) ?? context).value.exact === '-';
  if (readsInput && (!input || /\.t(?:ar|gz)\b/.test(input.text))) return undefined;
  // With a context on standard input, `-f` names a file inside it.
  if (!readsInput && context.value.exact === '-') return undefined;
  const dockerfile = readsInput && input ? { value: input.value, at: { file, span: input.span } } : files.at(-1);
  const target = mayHide?.target ? { value: UNKNOWN, at } : undefined;
  return withFlags({ ...plainBuild(builder, at, context), isCommandLine: true, dockerfile, target }, parsed);
}
