// The oldest version of a language that a project accepts, where the command at hand refuses to run on an older one.
import type { Workspace } from '../../workspace/workspace';
import type { Call } from '../launch';
import type { RuntimeName } from '../profiles/profile';
import { compareVersions, isBefore } from '../profiles/versions';
import { packageJsonOf } from './package-json';
import { mayHaveFile, projectFile, type Setting, settingIn } from './project-files';

/** `version` is the image's own. */
type Demand = (call: Call, workspace: Workspace, version: string) => Setting | undefined;

const GO_BUILDS = /^(?:build|generate|get|install|list|mod|run|test|vet)$/;

const goDemand: Demand = ({ command, image }, workspace, version) => {
  const [verb, ...operands] = command.operands.map(({ text }) => text);
  const leavesModule = command.hasFlag('-C', '-modfile') || operands.some((text) => /@|^(?:edit|init)$/.test(text));
  if (command.name !== 'go' || !GO_BUILDS.test(verb ?? '') || leavesModule) return undefined;
  const demand = settingIn(projectFile(workspace, image, 'go.mod'), /^go[ \t]+(\d+(?:\.\d+){1,2})(?!\S)/dm);
  // Before 1.21, Go tried anyway, but could not read a version of three parts.
  if (isBefore(version, '1.21')) return demand?.value.split('.').length === 3 ? demand : undefined;
  return image.variable('GOTOOLCHAIN')?.exact === 'local' ? demand : undefined;
};

const nodeDemand: Demand = ({ command, image }, workspace) => {
  const { name, subcommand } = command;
  if (!/^(?:npm|pnpm|yarn)$/.test(name) || command.hasFlag('-g', '--global', '-v', '--version')) return undefined;
  if (!/^(?:install|i|ci)$/.test(subcommand?.text ?? (name === 'yarn' ? 'install' : ''))) return undefined;
  if (!command.lacksFlag('--ignore-engines', '--force', '--prefix', '--cwd', '-C')) return undefined;
  const manifest = packageJsonOf(projectFile(workspace, image, 'package.json'));
  // Yarn 1 checks unless it is told not to. Later Yarns never do, and npm and pnpm only when they are asked to.
  const isChecked =
    name === 'yarn'
      ? !mayHaveFile(image, '.yarnrc', '.yarnrc.yml') &&
        !image.variable('YARN_IGNORE_ENGINES') &&
        !/^yarn@[2-9]/.test(manifest?.packageManager ?? '')
      : command.hasFlag('--engine-strict') ||
        /^engine-strict[ \t]*=[ \t]*true/m.test(projectFile(workspace, image, '.npmrc')?.text ?? '');
  return isChecked
    ? settingIn(manifest?.file, /"engines"\s*:\s*\{[^{}]{0,500}?"node"\s*:\s*"([^"]{1,200})"/d)
    : undefined;
};

function installsOwnPythonProject({ command, image }: Call): boolean {
  const [verb, ...operands] = [...command.operands, ...command.valuesOf('-e', '--editable')].map(({ text }) => text);
  if (command.name === 'poetry') return verb === 'install';
  // uv downloads the Python that it needs, unless it is told not to.
  if (command.name === 'uv')
    return verb === 'sync' && /^(?:0|never|false)$/.test(image.variable('UV_PYTHON_DOWNLOADS')?.shape ?? '');
  const namesProject = operands.some((text) => /^\.\/?(?:\[|$)/.test(text));
  return command.name === 'pip' && verb === 'install' && namesProject && command.lacksFlag('--ignore-requires-python');
}

const pythonDemand: Demand = (call, workspace) => {
  if (!installsOwnPythonProject(call)) return undefined;
  const file = projectFile(workspace, call.image, 'pyproject.toml');
  return (
    settingIn(file, /^requires-python[ \t]*=[ \t]*["']([^"'\n]{1,200})["']/dm) ??
    settingIn(file, /^\[tool\.poetry\.dependencies\]\s{1,20}python[ \t]*=[ \t]*["']([^"'\n]{1,200})["']/dm)
  );
};

const rustDemand: Demand = ({ command, image }, workspace) => {
  const builds = command.name === 'cargo' && /^(?:build|check|test)$/.test(command.subcommand?.text ?? '');
  if (!builds || !command.lacksFlag('--ignore-rust-version', '--manifest-path')) return undefined;
  // rustup fetches the toolchain that such a file names.
  if (mayHaveFile(image, 'rust-toolchain', 'rust-toolchain.toml') || image.variable('RUSTUP_TOOLCHAIN'))
    return undefined;
  return settingIn(projectFile(workspace, image, 'Cargo.toml'), /^rust-version[ \t]*=[ \t]*"([\d.]{1,20})"/dm);
};

const rubyDemand: Demand = ({ command, image }, workspace) => {
  const installs = command.name === 'bundle' && (command.subcommand?.text ?? 'install') === 'install';
  if (!installs || command.hasFlag('--gemfile', '-v', '--version') || image.variable('BUNDLE_GEMFILE'))
    return undefined;
  return settingIn(projectFile(workspace, image, 'Gemfile'), /^ruby[ \t]+["']([^"'#\n]{1,50})["'][ \t]*\r?$/dm);
};

const DEMANDS: Readonly<Partial<Record<RuntimeName, Demand>>> = {
  go: goDemand,
  node: nodeDemand,
  python: pythonDemand,
  rust: rustDemand,
  ruby: rubyDemand,
};

/** The oldest version that a range allows: 20.9 for `^20.9 || >=22`. Undefined if it has no lower end. */
export function oldestIn(range: string): string | undefined {
  const lowerEnds = range
    .split('||')
    .map((choice) => /(?:^\s*|>=?\s*|~[=>]?\s*|\^|==\s*)v?(\d+(?:\.\d+)*)/.exec(choice)?.[1]);
  return lowerEnds.every((end) => end !== undefined) ? lowerEnds.sort(compareVersions)[0] : undefined;
}

/** What the project demands of the image's runtime, if the runtime is too old for it and the command checks that. */
export function unmetDemand(call: Call, workspace: Workspace): (Setting & { readonly oldest: string }) | undefined {
  const { name, version } = call.image.base.profile.runtime ?? {};
  if (name === undefined || version === undefined) return undefined;
  const demand = DEMANDS[name]?.(call, workspace, version);
  const oldest = demand && oldestIn(demand.value);
  return demand && oldest !== undefined && isBefore(version, oldest) ? { ...demand, oldest } : undefined;
}
