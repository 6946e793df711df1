import { setFlagsFromString } from 'node:v8';

/** The newest Node that is known to have the flags. */
const LAST_NODE = 24;

/**
 * An edit runs hundreds of rules, each for a moment. Optimizing them costs more CPU time than it ever saves, while V8's
 * quick compiler pays off at once. Electron, which desktop VS Code runs on, has a V8 of its own and is left alone.
 */
export function tuneV8ForEdits(): void {
  if (Number.parseInt(process.versions.node) > LAST_NODE || 'electron' in process.versions) return;
  for (const flag of ['--no-opt', '--always-sparkplug']) setFlagsFromString(flag);
}
