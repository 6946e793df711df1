/** The kinds of file that declare builds. `sources.ts` has a source for each. */
export type BuildKind = 'bake' | 'compose' | 'workflow' | 'gitlab' | 'devcontainer' | 'skaffold' | 'cloudbuild' | 'quadlet' | 'script';
export type FileKind = 'dockerfile' | BuildKind;
