// Tells from the folders in a file's path that it is not there to make an image for production. The path starts at the
// project root, so the place where the project is checked out changes nothing.

/**
 * A `fixture` is input for a test, and is often odd on purpose. A `test` folder may also hold images that run tests.
 * `development` is for dev containers and the tools of a project's developers.
 */
export type Purpose = 'fixture' | 'test' | 'example' | 'development';

/** The first that matches one of the folders wins. */
const FOLDER_NAMES: readonly (readonly [Purpose, RegExp])[] = [
  ['fixture', /^(?:_*(?:test[-_]?)?fixtures?_*|test[-_]?(?:data|files?|cases|resources|assets)(?:[-_].+)?)$/],
  ['test', /^(?:_*tests?_*|e2e|(?:e2e|integration|smoke|unit)[-_]?tests?)$/],
  ['example', /^_?(?:examples?|samples?|demos|tutorials?|codelabs?|labs?|exercises|workshops?)$/],
  ['development', /^(?:\.?devcontainer(?:[-_].+)?|\.codespaces|\.gitpod)$/],
];

function purposeOfTopFolder([top, ...below]: readonly string[]): Purpose | undefined {
  // Further down, as in `deploy/integration`, it is the name of an environment.
  if (top === 'integration') return 'test';
  // Go projects keep the tools of their developers there.
  if (top === 'hack') return 'development';
  // Near the top of `docs`, a Dockerfile builds the site itself.
  return top === 'docs' && below.length > 1 ? 'example' : undefined;
}

export function purposeOf(path: string): Purpose | undefined {
  const folders = path.toLowerCase().split('/').slice(0, -1);
  // Outside the project, the names of the folders are those of somebody's machine.
  if (folders[0] === '..' || folders[0] === '') return undefined;
  const named = FOLDER_NAMES.find(([, pattern]) => folders.some((folder) => pattern.test(folder)))?.[0];
  const purpose = named ?? purposeOfTopFolder(folders);
  return purpose === 'test' && folders.some((folder) => folder.startsWith('dockerfiles')) ? 'fixture' : purpose;
}
