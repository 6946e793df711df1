import type { LintOptions } from '../pipeline/options';

/** What the user may change while the server runs. A workspace may set these too, since they only change what is shown. */
export interface Preferences {
  readonly baselined: 'hint' | 'hide';
  readonly fixOnSave: boolean;
}

/** What the editor gives once, as its `initializationOptions`. */
export interface StartSettings {
  /** False leaves symbols, navigation, completion and instruction docs to another server. */
  readonly structure: boolean;
  /** These run code or use the network, so they never come from `workspace/configuration`, which a repository can feed. */
  readonly lintOptions: Pick<LintOptions, 'plugins' | 'online' | 'registries' | 'registryMirror'>;
}

export const SETTINGS_SECTION = 'dockerlint';
export const DEFAULT_PREFERENCES: Preferences = { baselined: 'hint', fixOnSave: false };

function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null;
}

/** Editors send the settings either bare or under their section's name. */
function fieldsOf(given: unknown): Readonly<Record<string, unknown>> {
  if (!isRecord(given)) return {};
  const section = given[SETTINGS_SECTION];
  return isRecord(section) ? section : given;
}

function textsIn(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((item) => typeof item === 'string') : [];
}

/** A value that is missing, or of the wrong type, stays as it was. */
export function readPreferences(given: unknown, earlier: Preferences): Preferences {
  const { baselined, fixOnSave } = fieldsOf(given);
  return {
    baselined: baselined === 'hint' || baselined === 'hide' ? baselined : earlier.baselined,
    fixOnSave: typeof fixOnSave === 'boolean' ? fixOnSave : earlier.fixOnSave,
  };
}

export function readStartSettings(given: unknown): StartSettings {
  const { structure, plugins, online, registries, registryMirror } = fieldsOf(given);
  const network = {
    online: true,
    registries: textsIn(registries),
    registryMirror: typeof registryMirror === 'string' && registryMirror !== '' ? registryMirror : undefined,
  };
  return {
    structure: structure !== false,
    lintOptions: { plugins: textsIn(plugins), ...(online === true && network) },
  };
}
