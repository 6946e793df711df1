// What the server knows of its editor, and the ways in which a request reaches the engine.
import {
  type ClientCapabilities,
  type Connection,
  type InitializeParams,
  LSPErrorCodes,
  ResponseError,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import { describeBug, UserError } from '../messages/user-error';
import type { LintRun } from '../pipeline/run';
import { LimitError } from '../source/limits';
import { Reporter } from './findings/reporter';
import type { FileWork, ProjectFile } from './project/editor-project';
import { Projects } from './project/projects';
import {
  DEFAULT_PREFERENCES,
  type Preferences,
  readPreferences,
  readStartSettings,
  type StartSettings,
} from './settings';

/** Older editors name one folder, as `rootUri`. */
function folderUrisOf({
  workspaceFolders,
  rootUri,
}: Pick<InitializeParams, 'workspaceFolders'> & { rootUri: string | null }): string[] {
  return workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
}

export class Session {
  readonly client: ClientCapabilities;
  readonly settings: StartSettings;
  readonly projects: Projects;
  readonly reporter: Reporter;
  preferences: Preferences;

  constructor(
    private readonly connection: Connection,
    params: InitializeParams,
  ) {
    this.client = params.capabilities;
    this.settings = readStartSettings(params.initializationOptions);
    this.preferences = readPreferences(params.initializationOptions, DEFAULT_PREFERENCES);
    this.projects = new Projects(this.settings.lintOptions);
    this.projects.changeFolders(folderUrisOf(params));
    this.reporter = new Reporter(connection, this.client, this.projects, () => this.preferences);
  }

  /** Undefined if the document is not open. */
  async work<Result>(uri: string, work: FileWork<Result>): Promise<Result | undefined> {
    return this.projects.fileAt(uri)?.project.work(uri, work);
  }

  withRun<Result>(
    uri: string,
    work: (run: LintRun, file: ProjectFile) => Promise<Result>,
  ): Promise<Result | undefined> {
    return this.work(uri, (file, engine, request) => engine.withRun(request, (run) => work(run, file)));
  }

  atCursor<Result>(
    { textDocument, position }: TextDocumentPositionParams,
    work: (run: LintRun, file: ProjectFile, offset: number) => Promise<Result | undefined>,
  ): Promise<Result | null> {
    return this.quietly(() =>
      this.withRun(textDocument.uri, (run, file) => work(run, file, file.document.offsetAt(position))),
    );
  }

  /**
   * For what the editor asks by itself, such as a hover. A failure gives no answer, since an error would pop up at each
   * keystroke. A broken config or a file past a limit already shows as a finding.
   */
  async quietly<Result>(work: () => Result | undefined | Promise<Result | undefined>): Promise<Result | null> {
    try {
      return (await work()) ?? null;
    } catch (error) {
      if (!(error instanceof UserError || error instanceof LimitError))
        this.connection.console.error(describeBug(error));
      return null;
    }
  }

  /** For what the user asks, such as a rename. The editor shows why it failed. */
  async explaining<Result>(work: Promise<Result | undefined>): Promise<Result | null> {
    try {
      return (await work) ?? null;
    } catch (error) {
      const isExpected = error instanceof UserError || error instanceof LimitError;
      throw new ResponseError(LSPErrorCodes.RequestFailed, isExpected ? error.message : describeBug(error));
    }
  }
}
