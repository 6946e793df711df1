// Where the base image does not tell whether it is Windows, paths, users and commands in the Dockerfile do.
import type { Dockerfile } from '../dockerfile/nodes';
import { defaultShellOf } from './default-shell';
import type { StageGraph, Stage, State, Step } from './model';

const WINDOWS_COMMAND = /^@?(?:powershell|cmd|setx|msiexec|choco|[\w.-]+\.exe)(?:\s|$)/i;
/** A cmdlet such as `Add-Content`, or a variable such as `$env:PATH`. */
const POWERSHELL = /^(?:[A-Z][a-z]+-[A-Z][A-Za-z]+|\$ErrorActionPreference|\$ProgressPreference)\b|\$[eE]nv:\w/;
const WINDOWS_VARIABLE = /%(\w{4,80})%/;

/** Undefined if the base image does not tell. */
function hasWindowsBase(stage: Stage | undefined): boolean | undefined {
  const shell = stage && defaultShellOf(stage);
  return shell === undefined || shell === 'sh' ? undefined : shell === 'windows';
}

function usesWindowsPaths({ escape }: Dockerfile, { workdir }: State): boolean {
  return escape === '`' || /^[a-z]:/i.test(workdir?.shape ?? '');
}

function usesWindowsNames({ user, shell }: State): boolean {
  const isWindowsUser = /^Container(Administrator|User)$/.test(user?.value.shape ?? '');
  return isWindowsUser || /^(powershell|cmd)\b/i.test(shell?.words[0]?.text ?? '');
}

function looksLikeWindows(script: string, { variables }: State): boolean {
  const usesCmdVariable = variables.get(WINDOWS_VARIABLE.exec(script)?.[1] ?? '') !== undefined;
  return WINDOWS_COMMAND.test(script) || POWERSHELL.test(script) || (usesCmdVariable && !script.includes('$'));
}

export function isWindowsStage({ dockerfile }: StageGraph, stage: Stage | undefined): boolean {
  if (stage === undefined) return false;
  return hasWindowsBase(stage) ?? (usesWindowsPaths(dockerfile, stage.final) || usesWindowsNames(stage.final));
}

/** Whether the base image's shell, which reads the step's script, is cmd or PowerShell. */
export function isWindowsScript({ dockerfile }: StageGraph, { stage, state }: Step, script: string): boolean {
  return hasWindowsBase(stage) ?? (usesWindowsPaths(dockerfile, state) || looksLikeWindows(script, state));
}
