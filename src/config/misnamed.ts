import * as posix from '../source/posix-path';
import { askOnce } from '../workspace/cache/cached-workspace';
import { loadSource } from '../workspace/load-source';
import type { Workspace } from '../workspace/workspace';

const NEARLY_OUR_NAME = /^(?:dockerlint\.ya?ml|\.dockerlintrc(?:\.(?:ya?ml|json))?|\.?dockerlint\.json)$/i;
/** A CI job is often saved as `dockerlint.yml` too, and starts no line with one of these keys. */
const SETTING = /^(?:rules|preset|fail-level|exclude|overrides|custom-rules|trusted-registries)\s*:|^\{/m;

const candidatesIn = askOnce((workspace, folder) =>
  workspace.list(folder).flatMap(({ name }) => (NEARLY_OUR_NAME.test(name) ? [name] : [])),
);

/** The paths of the files in a folder that look like our config, but have a name that is not read. */
export function misnamedConfigsIn(workspace: Workspace, folder: string): string[] {
  return candidatesIn(workspace, folder)
    .map((name) => posix.join(folder, name))
    .filter((path) => {
      const loaded = loadSource(workspace, path);
      return loaded.kind === 'text' && SETTING.test(loaded.file.text);
    });
}
