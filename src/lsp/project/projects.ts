import { dirname } from 'node:path';
import type { LintOptions } from '../../pipeline/options';
import { cached } from '../../source/memoize';
import { diskPathOf, type OpenDocument } from '../open-document';
import { EditorProject, type ProjectFile } from './editor-project';
import { locateFolder } from './locate';

/** Opening a project means reading all its build files, so a few are kept after their last document is closed. */
const IDLE_PROJECTS = 2;

/** Gives each open document its project. One editor may have files of many repositories open. */
export class Projects {
  readonly #byKey = new Map<string, EditorProject>();
  #folders: readonly string[] = [];

  constructor(private readonly options: LintOptions) {}

  get all(): EditorProject[] {
    return [...this.#byKey.values()];
  }

  get files(): ProjectFile[] {
    return this.all.flatMap(({ files }) => files);
  }

  fileAt(uri: string): ProjectFile | undefined {
    return this.all.find((project) => project.fileAt(uri))?.fileAt(uri);
  }

  setDocument(document: OpenDocument): EditorProject {
    const project = this.fileAt(document.uri)?.project ?? this.#projectFor(document.uri);
    project.setDocument(document);
    return project;
  }

  closeDocument(uri: string): void {
    this.fileAt(uri)?.project.closeDocument(uri);
    const idle = [...this.#byKey].filter(([, { files }]) => files.length === 0);
    for (const [key] of idle.slice(0, -IDLE_PROJECTS)) this.#byKey.delete(key);
  }

  /** Open documents may belong to other projects afterwards. */
  changeFolders(addedUris: readonly string[], removedUris: readonly string[] = []): void {
    const removed = new Set(removedUris.map(diskPathOf));
    const added = addedUris.flatMap((uri) => diskPathOf(uri) ?? []);
    this.#folders = [...this.#folders.filter((folder) => !removed.has(folder)), ...added];
    const documents = this.files.map(({ document }) => document);
    for (const { uri } of documents) this.closeDocument(uri);
    for (const document of documents) this.setDocument(document);
  }

  #projectFor(uri: string): EditorProject {
    const path = diskPathOf(uri);
    const place = locateFolder(path === undefined ? (this.#folders[0] ?? process.cwd()) : dirname(path), this.#folders);
    // An engine has room for one text with no file.
    return cached(this.#byKey, path === undefined ? uri : place.cwd, () => new EditorProject(place, this.options));
  }
}
