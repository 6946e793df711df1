import type { Argument } from '../../shell/argument';
import type { Command } from '../../shell/command';
import { parseArguments, type ParsedArguments, type Syntax } from '../../shell/flags';
import { memoize } from '../../source/memoize';
import type { Location, SourceFile } from '../../source/source-file';
import { UNKNOWN, UNKNOWN_MARK, type Value, valueOf } from '../../source/value';
import type { Written } from './written';
import type { WrittenBuild } from './written-build';

const DOCKER_SWITCHES =
  '--check --compress --debug --disable-content-trust --force-rm --help --lint --load --pull --push --quiet --rm --save ' +
  '--squash';

const SYNTAXES: Readonly<Record<WrittenBuild['builder'], Syntax>> = {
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

/** A line that puts the flag in a variable or an array, from where it may reach a command unseen. */
const STORED_FLAGS = {
  file: /(?:[=(]|^[ \t]*(?=["']?-))(?:[^\n=(]*[ \t"'])?(?<!(?:\[|\brm|\btest|!) )(?:-f|--file|--dockerfile)[ \t="']/m,
  target: /(?:[=(]|^[ \t]*(?=["']?-))(?:[^\n=(]*[ \t"'])?--target\b/m,
};

const storedFlagsOf = memoize(({ text }: SourceFile) => ({
  file: STORED_FLAGS.file.test(text),
  target: STORED_FLAGS.target.test(text),
}));

function isUnknown({ text }: Argument): boolean {
  return text.replaceAll(UNKNOWN_MARK, '') === '';
}

/** The flags of a build, which an action may also take as extra arguments. */
export function buildFlags(
  { flags }: ParsedArguments,
  file: SourceFile,
): Pick<WrittenBuild, 'target' | 'args' | 'contexts' | 'labels' | 'platforms' | 'secrets' | 'ssh' | 'tags'> {
  const all = (...names: readonly string[]): Written[] => flagValues({ flags, operands: [] }, file, ...names);
  return {
    target: all('--target').at(-1),
    args: all('--build-arg'),
    contexts: all('--build-context'),
    labels: all('--label'),
    platforms: all('--platform', '--custom-platform', '--customPlatform'),
    secrets: all('--secret'),
    ssh: all('--ssh'),
    tags: all('-t', '--tag', '-d', '--destination'),
  };
}

export function flagValues({ flags }: ParsedArguments, file: SourceFile, ...names: readonly string[]): Written[] {
  return flags.flatMap(({ name, value }) =>
    value && names.includes(name) ? { value: value.value, at: { file, span: value.span } } : [],
  );
}

export function parseBuildArguments(builder: WrittenBuild['builder'], args: readonly Argument[]): ParsedArguments {
  return parseArguments(args, SYNTAXES[builder]);
}

function kanikoContext(parsed: ParsedArguments, at: Location): Written {
  const given = flagValues(parsed, at.file, '-c', '--context').at(-1) ?? { value: valueOf('/workspace'), at };
  const below = flagValues(parsed, at.file, '--context-sub-path').at(-1);
  const folder = given.value.shape.replace(/^dir:\/\//, '');
  const value: Value = folder.includes('://') ? UNKNOWN : valueOf(below ? `${folder}/${below.value.shape}` : folder);
  return { value, at: (below ?? given).at };
}

/** The one operand. Unknown words beside it are taken for flags. */
function operandContext(parsed: ParsedArguments, builder: WrittenBuild['builder'], at: Location): Written | undefined {
  const [only, ...others] = parsed.operands.filter((operand) => !isUnknown(operand));
  if (only) return others.length === 0 ? { value: only.value, at: { file: at.file, span: only.span } } : undefined;
  const isLeftOut = builder === 'buildah' && parsed.operands.length === 0;
  if (!isLeftOut) return undefined;
  // Podman then takes the folder of the Containerfile, and Buildah the working directory.
  const files = flagValues(parsed, at.file, '-f', '--file');
  return files.some(({ value }) => value.shape.replace(/^\.\//, '').includes('/'))
    ? undefined
    : { value: valueOf('.'), at };
}

/** Reads `docker build` and its kin. Undefined if the Dockerfile or the context is in doubt. */
export function readBuildCommand(
  builder: WrittenBuild['builder'],
  args: readonly Argument[],
  { setting }: Command,
  at: Location,
): WrittenBuild | undefined {
  const { file } = at;
  const parsed = parseBuildArguments(builder, args);
  const context = builder === 'kaniko' ? kanikoContext(parsed, at) : operandContext(parsed, builder, at);
  const files = flagValues(parsed, file, '-f', '--file', '--dockerfile');
  const hidesFlags = parsed.operands.some(isUnknown) || parsed.flags.some(({ name }) => name.includes(UNKNOWN_MARK));
  const mayHide = hidesFlags ? storedFlagsOf(file) : undefined;
  if (!context || (files.length === 0 && mayHide?.file) || (builder === 'buildah' && files.length > 1))
    return undefined;

  const input = setting.redirects.findLast(({ operator }) => operator === '<')?.target;
  const readsInput = (files.at(-1) ?? context).value.exact === '-';
  if (readsInput && (!input || /\.t(?:ar|gz)\b/.test(input.text))) return undefined;
  // With a context on standard input, `-f` names a file inside it.
  if (!readsInput && context.value.exact === '-') return undefined;
  const flags = buildFlags(parsed, file);
  return {
    ...flags,
    builder,
    at,
    context,
    isCommandLine: true,
    isFromGit: false,
    dockerfile: readsInput && input ? { value: input.value, at: { file, span: input.span } } : files.at(-1),
    target: flags.target ?? (mayHide?.target ? { value: UNKNOWN, at } : undefined),
    isOpen: hidesFlags || parsed.flags.some(({ name }) => name === '--build-arg-file'),
  };
}
