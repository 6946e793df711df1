// The engine takes the files of one project, and gives findings. It can be told of changes and asked again, and then
// works out only what the changes touch. Every front end goes through it: a one-shot run is an engine used once.
import type { AskRegistries } from '../image/registry/answer';
import type { FixSafety } from '../rules/metadata';
import type { DeclaredBuild } from '../rules/rule';
import { simpleCache } from '../workspace/cache/simple-cache';
import { TrackingCache } from '../workspace/cache/tracking-cache';
import type { Project } from '../workspace/project';
import { buildsOfFile } from './analysis/declared-builds';
import { examine, type Examination, examinerFor } from './examine';
import { type FixFilter, fixInPasses, type FixOutcome } from './fixing/fix-passes';
import type { Host } from './host';
import { OpenFiles } from './open-files';
import type { LintOptions } from './options';
import type { LintResult } from './result';
import { toResult } from './results/to-result';
import { type LintRun, startRun } from './run';

/** The options that may differ from one request to the next. Paths are absolute, or relative to the engine's `cwd`. */
export type LintRequest = Pick<LintOptions, 'paths' | 'signal' | 'onProgress'>;

export interface FixRequest extends LintRequest {
  /** The least safe kind of fix to make. */
  readonly safety: FixSafety;
  readonly mayFix?: FixFilter;
}

export interface FixResult extends FixOutcome {
  readonly run: LintRun;
  /** The findings of the files as they are. */
  readonly before: Examination;
}

/** `once` saves the memory that following changes takes. `fixes` follows only the engine's own changes. */
export type EngineUse = 'once' | 'fixes' | 'editing';

/** Git's list is quicker than a walk, but it lacks unsaved files, and nothing would tell when it is outdated. */
function withoutGitListing({ git, ...project }: Project): Project {
  return { ...project, git: git && { ...git, listBuildFiles: () => Promise.resolve(undefined) } };
}

/** Requests run one after the other. Each rejects with a `UserError` for misuse, or a bad config or baseline. */
export class Engine {
  readonly #files: OpenFiles;
  readonly #askRegistries: AskRegistries | undefined;
  #lastRequest: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly host: Host,
    private readonly options: LintOptions,
    use: EngineUse = 'editing',
  ) {
    this.#files = new OpenFiles(
      () => (use === 'editing' ? withoutGitListing(host.openProject(options)) : host.openProject(options)),
      (files) => (use === 'once' ? simpleCache(files) : new TrackingCache(files)),
    );
    this.#askRegistries = options.online ? host.openRegistries?.(options) : undefined;
    const { paths = [], stdin, stdinFilename = '-' } = options;
    if (paths.length === 0 ? stdin !== undefined : paths.includes('-')) this.setText(stdinFilename, stdin ?? '');
  }

  /** Lays unsaved text over a file, which need not exist. Undefined goes back to what is saved. */
  setText(path: string, text: string | Uint8Array | undefined): void {
    this.#files.setText(this.#files.project.toWorkspacePath(path), text);
  }

  /** Tells of saved files or folders that were edited, made or removed. With no paths, all are checked. */
  filesChanged(paths?: readonly string[]): void {
    this.#files.noteChanges(paths?.map((path) => this.#files.project.toWorkspacePath(path)));
  }

  lint(request: LintRequest = {}): Promise<LintResult> {
    return this.withRun(request, async (run) => {
      const { analysis, known } = await examine(run);
      return toResult(run, analysis, known, 0);
    });
  }

  /** Lints, and gives the findings before they are folded and hidden, with what the baseline says of each. */
  examine(request: LintRequest = {}): Promise<Examination & { readonly run: LintRun }> {
    return this.withRun(request, async (run) => ({ run, ...(await examine(run)) }));
  }

  /** Works out the fixed texts. It writes nothing, and later requests do not see them. */
  fix({ safety, mayFix, ...request }: FixRequest): Promise<FixResult> {
    return this.withRun(request, async (run) => {
      const examineNow = await examinerFor(run);
      const before = await examineNow();
      const examineWith = (texts: ReadonlyMap<string, Uint8Array>): Promise<Examination> => {
        this.#files.preview(texts);
        return examineNow();
      };
      return { run, before, ...(await fixInPasses(run, before, { safety, mayFix, examineWith })) };
    });
  }

  /** The builds of a Dockerfile, or those that a file such as `compose.yaml` has a say in, each with its model. */
  buildsOf(path: string): Promise<readonly DeclaredBuild[]> {
    return this.withRun({ paths: [path] }, buildsOfFile);
  }

  /** Does any work on the present state of the files. No change is taken in until it ends. */
  withRun<Result>(request: LintRequest, work: (run: LintRun) => Result | Promise<Result>): Promise<Result> {
    const result = this.#lastRequest.then(async () => {
      request.signal?.throwIfAborted();
      this.#files.catchUp();
      const { project, workspace } = this.#files;
      const options = { ...this.options, ...request };
      return work(await startRun({ host: this.host, project, workspace, options, askRegistries: this.#askRegistries }));
    });
    this.#lastRequest = result.then(
      () => undefined,
      () => undefined,
    );
    return result;
  }
}

/** For a command that looks at the project once. */
export async function openRun(host: Host, options: LintOptions): Promise<LintRun> {
  return new Engine(host, options, 'once').withRun({}, (run) => run);
}
