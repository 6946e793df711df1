import { pathOnceSaved } from '../discovery/saved-path';
import type { FileCache } from '../workspace/cache/cached-workspace';
import { overlayWorkspace } from '../workspace/overlay';
import type { Project } from '../workspace/project';
import type { Workspace } from '../workspace/workspace';

type Texts = ReadonlyMap<string, string | Uint8Array>;

/**
 * The files that an engine lints: the saved ones, with unsaved texts laid over them. Changes wait until `catchUp`, so
 * that a lint that is under way sees one state from start to end. Paths are workspace paths.
 */
export class OpenFiles {
  readonly #cache: FileCache;
  readonly #unsaved = new Map<string, string | Uint8Array>();
  /** The unsaved texts as they were at the last `catchUp`. */
  #caughtUp: Texts = new Map();
  /** The texts that `workspace` shows. */
  #shown: Texts = new Map();
  /** Undefined if any file may have changed. */
  #changedOnDisk: Set<string> | undefined = new Set();
  #project: Project;

  constructor(
    private readonly openProject: () => Project,
    makeCache: (files: Workspace) => FileCache,
  ) {
    this.#project = openProject();
    this.#cache = makeCache(this.#project.files);
  }

  get project(): Project {
    return this.#project;
  }

  get workspace(): Workspace {
    return this.#cache.workspace;
  }

  setText(path: string, text: string | Uint8Array | undefined): void {
    // It goes to the end, so that of two texts for one file, as through a link, the later one wins.
    this.#unsaved.delete(path);
    if (text !== undefined) this.#unsaved.set(path, text);
  }

  noteChanges(paths: readonly string[] | undefined): void {
    if (paths === undefined) this.#changedOnDisk = undefined;
    else for (const path of paths) this.#changedOnDisk?.add(path);
  }

  /** Makes `workspace` show the present state, and ends a preview. */
  catchUp(): void {
    const changed = this.#changedOnDisk;
    // A project may keep what it has read, such as the file modes in git's index.
    if (changed?.size !== 0) this.#project = this.openProject();
    this.#changedOnDisk = new Set();
    const saved = this.#project.files;
    this.#caughtUp = new Map([...this.#unsaved].map(([path, text]) => [pathOnceSaved(saved, path), text]));
    this.#show(this.#caughtUp, changed);
  }

  /** Lays more texts on top, such as fixed ones, until the next `preview` or `catchUp`. */
  preview(texts: Texts): void {
    this.#show(new Map([...this.#caughtUp, ...texts]), new Set());
  }

  #show(texts: Texts, changed: Set<string> | undefined): void {
    for (const path of [...texts.keys(), ...this.#shown.keys()])
      if (texts.get(path) !== this.#shown.get(path)) changed?.add(path);
    this.#shown = texts;
    if (changed?.size !== 0) this.#cache.update(overlayWorkspace(this.#project.files, texts), changed);
  }
}
