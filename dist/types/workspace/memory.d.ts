import type { Project } from './project';
import { type Workspace } from './workspace';
type Content = string | Uint8Array;
/** The content of each file, by its path from the project root. */
export type ProjectFiles = ReadonlyMap<string, Content> | Readonly<Record<string, Content>>;
/** A workspace that holds these files and no others. */
export declare function memoryWorkspace(files: ProjectFiles): Workspace;
/** A project that is on no disk. What is written to it is dropped. `typedCwd` is one of its folders. */
export declare function memoryProject(content: ProjectFiles, typedCwd?: string): Project;
export {};
