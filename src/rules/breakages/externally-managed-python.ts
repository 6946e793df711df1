import { mayHaveChanged } from '../../image/files/changed';
import { fileAt } from '../../image/files/file-at';
import { type Image, wasMentioned } from '../../image/image';
import { OS_PROGRAM_FOLDERS, PROGRAM_FOLDERS } from '../../image/program-kinds';
import { installedProgram, placedProgram, searchPath } from '../../image/programs';
import type { Command } from '../../shell/command';
import { packageOperationOf } from '../../shell/package-operation';
import * as posix from '../../source/posix-path';
import { defineRule } from '../rule';
import { checksOf, type FindInCall, inEachCall, nameOfBase, relatedTo } from './breakage';

const ELSEWHERE = [
  '--break-system-packages',
  '-t',
  '--target',
  '--prefix',
  '--root',
  '--dry-run',
  '--python',
  '-p',
  '--help',
];
const SETTINGS = [
  'PIP_BREAK_SYSTEM_PACKAGES',
  'PIP_TARGET',
  'PIP_PREFIX',
  'PIP_ROOT',
  'PIP_CONFIG_FILE',
  'PIP_PYTHON',
  'UV_BREAK_SYSTEM_PACKAGES',
  'UV_PYTHON',
];
const LIFTS_GUARD = /EXTERNALLY|break[-_]system[-_]packages.{0,3}(?:true|1|yes)|pip\.conf/i;

/** The program that decides which Python is meant: pip itself, or the `python` of `python -m pip`. */
function interpreterOf(command: Command): string | undefined {
  const { name, program, setting } = command;
  const python = setting.wrapper?.name === 'python' ? setting.wrapper.program.text : undefined;
  if (name === 'ensurepip') return python;
  const isInstall = (name === 'pip' || name === 'uv') && packageOperationOf(command)?.action === 'install';
  if (!isInstall || !command.lacksFlag(...ELSEWHERE)) return undefined;
  if (name === 'uv') return command.hasFlag('--system') ? 'python3' : undefined;
  return python ?? program.text;
}

function isSystemPython(text: string, image: Image): boolean {
  const name = posix.basename(text);
  if (installedProgram(image, name).answer !== 'yes') return false;
  if (text.includes('/')) return OS_PROGRAM_FOLDERS.includes(posix.dirname(text));
  if (image.base.profile.runtime?.name === 'python') return false;
  // A virtual environment or another Python may stand earlier on the PATH.
  const others = searchPath(image).filter((folder) => !PROGRAM_FOLDERS.includes(folder));
  const isShadowed = others.some((folder) => fileAt(image, posix.join(folder, name)).answer !== 'no');
  return !isShadowed && placedProgram(image, name, ['/usr/local/bin']).answer === 'no';
}

function mayBeAllowed(image: Image): boolean {
  const isLifted = wasMentioned(image, LIFTS_GUARD);
  return (
    isLifted ||
    SETTINGS.some((name) => image.variable(name) !== undefined) ||
    mayHaveChanged(image, '/etc/pip.conf', '/root/.config/pip', '/root/.pip')
  );
}

const installIntoSystem: FindInCall = ({ command, image }) => {
  const interpreter = image.base.profile.externallyManagedPython === 'yes' ? interpreterOf(command) : undefined;
  if (!interpreter || !isSystemPython(interpreter, image) || mayBeAllowed(image)) return undefined;
  const cure =
    command.name === 'ensurepip'
      ? 'Install the system’s package for pip, or make a virtual environment, which has its own.'
      : 'Install into a virtual environment that is first on the `PATH`, or add `--break-system-packages`.';
  return {
    at: command.program,
    subject: command.name,
    message: `The system Python of ${nameOfBase(image)} refuses ${command.name === 'uv' ? 'uv' : 'pip'} (PEP 668). ${cure}`,
    related: relatedTo(image.base.cause, 'this system manages its Python itself'),
  };
};

export const externallyManagedPython = defineRule({
  id: 'dockerlint/externally-managed-python',
  name: 'externally-managed-python',
  category: 'reliability',
  severity: 'error',
  summary: 'Use a virtual environment if pip may not change the system’s Python.',
  why: 'Since Debian 12, Ubuntu 23.04 and Alpine 3.19, pip stops with "externally-managed-environment" in the distribution’s own Python. The `python` image is not affected.',
  examples: {
    bad: 'FROM alpine:3.21\nRUN apk add --no-cache py3-pip\nRUN pip install idna',
    good: 'FROM alpine:3.21\nRUN apk add --no-cache python3 && python3 -m venv /opt/venv\nENV PATH=/opt/venv/bin:$PATH\nRUN pip install idna',
  },

  ...checksOf(inEachCall(installIntoSystem)),
});
