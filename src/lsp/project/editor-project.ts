// One project of the editor: an engine, the open documents that lie over its files, and the watch on its disk. Work is
// always done for the latest state: a change cancels what is under way, and that starts again.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Location as EditorLocation } from 'vscode-languageserver';
import { pathOnceSaved } from '../../discovery/saved-path';
import { toWorkspacePath } from '../../node/disk-project';
import { diskWorkspace } from '../../node/disk';
import { nodeHost } from '../../node/host';
import { Engine, type LintRequest } from '../../pipeline/engine';
import type { Host } from '../../pipeline/host';
import type { LintOptions } from '../../pipeline/options';
import { memoize } from '../../source/memoize';
import type { Location, SourceFile } from '../../source/source-file';
import { diskPathOf, OpenDocument } from '../open-document';
import { DiskWatch } from './disk-watch';
import type { ProjectPlace } from './locate';

/** Text with no file is linted as stdin is. */
const UNNAMED = '-';

/** An open document in its project. */
export interface ProjectFile {
  readonly project: EditorProject;
  readonly document: OpenDocument;
  /** A workspace path. */
  readonly path: string;
}

/** Work on one document. `request` names it to the engine, and is aborted by the next change. */
export type FileWork<Result> = (file: ProjectFile, engine: Engine, request: LintRequest) => Promise<Result>;

export class EditorProject {
  readonly #engine: Engine;
  readonly #watch: DiskWatch;
  /** By URI. */
  readonly #files = new Map<string, ProjectFile>();
  #state = new AbortController();

  constructor(
    private readonly place: ProjectPlace,
    options: LintOptions,
  ) {
    const watch = new DiskWatch(place.root);
    const host: Host = {
      ...nodeHost,
      openProject(given) {
        const project = nodeHost.openProject(given);
        return { ...project, files: watch.observe(project.files) };
      },
    };
    this.#watch = watch;
    // With `filter`, a file that CI would skip, such as a template, is skipped here too.
    this.#engine = new Engine(host, { ...options, cwd: place.cwd, filter: true });
  }

  /** Another object after each change, so it can be the key of a cache. */
  get state(): AbortSignal {
    return this.#state.signal;
  }

  get files(): ProjectFile[] {
    return [...this.#files.values()];
  }

  fileAt(uri: string): ProjectFile | undefined {
    return this.#files.get(uri);
  }

  setDocument(document: OpenDocument): void {
    const path = this.#files.get(document.uri)?.path ?? this.#workspacePathOf(document.uri);
    this.#files.set(document.uri, { project: this, document, path });
    this.#engine.setText(this.#typedPathOf(document.uri), document.source.text);
    this.#startNewState();
  }

  closeDocument(uri: string): void {
    this.#files.delete(uri);
    this.#engine.setText(this.#typedPathOf(uri), undefined);
    this.#startNewState();
  }

  /** Looks at up to `limit` of the files that findings depend on. True if one has changed. */
  checkDisk(limit: number): boolean {
    return this.#takeIn(this.#watch.nextChanges(limit));
  }

  /** For the paths that the editor's watcher reports. True if one of them matters. */
  checkPaths(absolutePaths: readonly string[]): boolean {
    return this.#takeIn(this.#watch.changesAt(absolutePaths.map((path) => toWorkspacePath(this.place, path))));
  }

  /** Undefined if the document is closed before the work is done. */
  async work<Result>(uri: string, work: FileWork<Result>): Promise<Result | undefined> {
    for (let file = this.#files.get(uri); file; file = this.#files.get(uri)) {
      const signal = this.state;
      try {
        const result = await work(file, this.#engine, { paths: [this.#typedPathOf(uri)], signal });
        if (!signal.aborted) return result;
      } catch (error) {
        if (!signal.aborted) throw error;
      }
    }
    return undefined;
  }

  /** A place in any file of the project, as the editor names it. */
  locate({ file, span }: Location): EditorLocation {
    const document = this.files.find(({ path }) => path === file.path)?.document ?? this.#asDocument(file);
    return { uri: document.uri, range: document.rangeOf(span) };
  }

  readonly #asDocument = memoize(
    ({ path, text }: SourceFile) =>
      new OpenDocument(pathToFileURL(join(this.place.rootInEditor, path)).href, '', 0, text),
  );

  #takeIn(changed: readonly string[]): boolean {
    if (changed.length === 0) return false;
    this.#engine.filesChanged(changed.map((path) => join(this.place.root, path)));
    this.#startNewState();
    return true;
  }

  #startNewState(): void {
    this.#state.abort();
    this.#state = new AbortController();
  }

  #typedPathOf(uri: string): string {
    return diskPathOf(uri) ?? UNNAMED;
  }

  #workspacePathOf(uri: string): string {
    return pathOnceSaved(diskWorkspace(this.place.root), toWorkspacePath(this.place, this.#typedPathOf(uri)));
  }
}
