import { frontendHas } from '../../dockerfile/frontend';
import type { Dockerfile } from '../../dockerfile/nodes';
import type { Run } from '../../model/runs';
import type { Command } from '../../shell/command';
import { type Download, downloadOf } from '../../shell/downloads';
import { baseName } from '../../source/base-name';
import { hasExpansions } from '../commands/command-edits';
import { type Edit, replace } from '../edits';
import { casedLike, holdsComments } from '../formatting';
import { defineRule } from '../rule';
import { isRunByRoot } from '../users/root';

/** Flags that change neither what is fetched nor what is unpacked. */
const PLAIN_FLAGS: Readonly<Record<string, string>> = {
  curl: '-f -s -S -L -o -O --fail --silent --show-error --location --output --remote-name --retry',
  wget: '-q -n -O --quiet --no-verbose --output-document --progress',
  tar: '-x -z -j -J -v -f -C --extract --gzip --bzip2 --xz --file --directory',
};

function isPlain({ name, flags }: Command): boolean {
  const plain = PLAIN_FLAGS[name]?.split(' ') ?? [];
  return flags.every((flag) => plain.includes(flag.name));
}

/** ADD cannot pick members or strip folders. */
function extractsAll(command: Command): boolean {
  return (
    command.name === 'tar' && command.hasFlag('-x', '--extract') && isPlain(command) && command.operands.length === 0
  );
}

/** ADD sends no credentials, and cannot take an address that the script works out. */
function plainDownloadOf(command: Command): Download | undefined {
  const download = downloadOf(command);
  const isFixed = download?.url.value.exact !== undefined && /^https?:/.test(download.url.text);
  return isFixed && isPlain(command) && !command.setting.isConditional ? download : undefined;
}

/** Each download that tar unpacks, straight from a pipe or from the saved file. */
function unpackedIn({ commands }: Run): [Download, Command][] {
  const saved = new Map<string | undefined, Download>();
  return commands.flatMap((command, index): [Download, Command][] => {
    const download = plainDownloadOf(command);
    if (download) saved.set(download.fileName, download);
    if (!extractsAll(command)) return [];
    const archive = command.valuesOf('-f', '--file')[0]?.text ?? '-';
    const source = saved.get(archive === '-' ? undefined : baseName(archive));
    const isFed = archive !== '-' || (command.setting.isPiped && source?.command === commands[index - 1]);
    return source && isFed ? [[source, command]] : [];
  });
}

function asAdd(
  { step, commands }: Run,
  { url, fileName }: Download,
  tar: Command,
  dockerfile: Dockerfile,
): Edit | undefined {
  const { instruction } = step;
  const [folder] = tar.valuesOf('-C', '--directory');
  const isAllItDoes = commands.length === 2 && fileName === undefined && instruction.flags.length === 0;
  const isLiteral = [url, folder].every((word) => !word || (word.isEditable && /^[\w./:+%=?&@-]+$/.test(word.text)));
  if (!isAllItDoes || !isLiteral || holdsComments(dockerfile, instruction)) return undefined;
  if (!folder && step.state.workdir === undefined) return undefined;
  const add = casedLike(instruction.keyword, 'ADD');
  return replace(instruction, `${add} --unpack=true ${url.text} ${(folder?.text ?? '.').replace(/\/?$/, '/')}`);
}

export const preferAddUnpack = defineRule({
  id: 'dockerlint/prefer-add-unpack',
  name: 'prefer-add-unpack',
  category: 'efficiency',
  severity: 'off',
  summary: 'Download and unpack an archive with `ADD --unpack`.',
  why:
    'The image then needs neither curl nor tar, the builder caches the download, and `--checksum` can verify it. ' +
    'It takes Dockerfile syntax 1.17.',
  examples: {
    bad: 'RUN curl -fsSL https://example.com/tool.tar.gz | tar -xz -C /opt',
    good: 'ADD --unpack=true https://example.com/tool.tar.gz /opt/',
  },
  fixable: 'unsafe',
  fixTitle: 'Rewrite as `ADD --unpack=true`',

  check({ dockerfile, image, runs, report }) {
    if (!frontendHas(dockerfile, 'unpack')) return;
    for (const run of runs) {
      for (const [download, tar] of unpackedIn(run)) {
        const isRoots = isRunByRoot(run.step, image);
        const owner = isRoots ? '' : ' --chown=…';
        report({
          at: download.command.program,
          subject: download.host ?? download.command.name,
          message: `Fetch and unpack this archive with \`ADD --unpack=true${owner}\`: the builder caches it, and needs no tools.`,
          fix: hasExpansions(run) || !isRoots ? undefined : asAdd(run, download, tar, dockerfile),
        });
      }
    }
  },
});
