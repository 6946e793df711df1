// What the tools of languages change. They add files, but no system program, user or package list.
import type { Command } from '../../shell/command';
import { UNKNOWN_MARK } from '../../source/value';
import { ANYTHING, type Ecosystem, type Effect } from '../changes';
import { fileAt } from '../files/file-at';
import { resolvePath } from '../files/path-patterns';
import { type EffectRule, type EffectTable, pathsOf, unpackInto } from './effect-rule';

/** Such as `playwright install --with-deps`, which calls apt. */
const INSTALLS_SYSTEM_PACKAGES = /^(?:--with-deps|--?install-deps|install-deps)$/;
const OUTPUT_SETTINGS = ['BUILD_PATH', 'CARGO_TARGET_DIR', 'CARGO_BUILD_TARGET_DIR', 'GOBIN', 'NPM_CONFIG_PREFIX'];
const PYTHON_BUILD_SCRIPT = /(?:^|\/)(?:manage|setup|get-pip)\.py$/;

function tool(kind: 'libraries' | 'build', ecosystem: Ecosystem): EffectRule {
  return ({ args }, { workdir, variable }) => {
    if (args.some(({ text }) => INSTALLS_SYSTEM_PACKAGES.test(text))) return [ANYTHING];
    const leavesFolder =
      args.some(({ text }) => /(?:^|=)(?:\/|\.\.|\ufdd0)/.test(text)) || OUTPUT_SETTINGS.some(variable);
    return [{ kind, ecosystem, workdir: leavesFolder ? UNKNOWN_MARK : workdir }];
  };
}

function isGlobal(command: Command): boolean {
  return command.hasFlag('-g', '--global') || command.subcommand?.text === 'global';
}

const nodeManager: EffectRule = (command, image) => {
  if (/^(?:cache|config|set)$/.test(command.subcommand?.text ?? '') || isGlobal(command))
    return tool('libraries', 'node')(command, image);
  return tool('build', 'node')(command, image);
};

const pip: EffectRule = (command, image) => {
  const isLocal =
    command.hasFlag('-t', '--target', '-e', '--editable') || command.operands.some(({ text }) => text.startsWith('.'));
  return tool(isLocal ? 'build' : 'libraries', 'python')(command, image);
};

const python: EffectRule = (command, image) =>
  PYTHON_BUILD_SCRIPT.test(command.subcommand?.text ?? '') ? tool('build', 'python')(command, image) : [ANYTHING];

const make: EffectRule = (command, image) =>
  command.operands.some(({ text }) => /install|deps|setup|bootstrap|^\ufdd0$/.test(text))
    ? [ANYTHING]
    : tool('build', 'other')(command, image);

/** With `-o`, a compiler's program is known to be one file. */
const compiler: EffectRule = (command, image) => {
  const outputs = command.args.filter((_, at) => command.args[at - 1]?.text === '-o');
  const files = pathsOf(
    outputs.filter(({ text }) => !/(?:^|\/)\.?$/.test(text)),
    image,
  );
  const isOneProgram = !command.args.some(({ text }) => text.endsWith('...'));
  // `go build -o` takes a folder too, if that is there.
  const written = files
    .filter((path) => fileAt(image, path).answer !== 'yes')
    .map((path): Effect => ({ kind: 'write', path, owner: image.user.name, mode: 'unknown' }));
  const verb =
    command.name === 'go'
      ? command.operands
          .slice(0, 2)
          .map(({ text }) => text)
          .join(' ')
      : '';
  // Go writes nothing else but to its caches.
  const isContained = verb === 'mod download' || (verb.startsWith('build') && isOneProgram && written.length > 0);
  const modules = image.variable('GOMODCACHE')?.shape ?? `${image.variable('GOPATH')?.shape ?? '~/go'}/pkg`;
  const caches = [modules, image.variable('GOCACHE')?.shape ?? '/root/.cache'].map((path) =>
    unpackInto(resolvePath('/', path)),
  );
  return [...(isContained ? caches : tool('build', 'other')(command, image)), ...(isOneProgram ? written : [])];
};

export const LANGUAGE_TOOLS: EffectTable = [
  ['bun npm pnpm yarn', nodeManager],
  ['corepack', tool('libraries', 'node')],
  ['bower grunt gulp nest next ng npx prisma tsc turbo vite webpack', tool('build', 'node')],
  ['pip', pip],
  ['easy_install ensurepip pipx venv virtualenv', tool('libraries', 'python')],
  ['compileall cython django-admin hatch pdm pipenv poetry uv', tool('build', 'python')],
  ['python', python],
  [
    'cpanm docker-php-ext-configure docker-php-ext-enable docker-php-ext-install gem pecl rustup',
    tool('libraries', 'other'),
  ],
  [
    'ant bundle cargo composer dotnet gradle gradlew hugo javac lein mix mvn mvnw rails rake sbt',
    tool('build', 'other'),
  ],
  ['c++ cc clang g++ gcc go rustc', compiler],
  ['make', make],
];
