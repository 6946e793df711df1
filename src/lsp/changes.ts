// Follows all that can change a finding: edits, files on disk, workspace folders and settings.
import {
  type Connection,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
} from 'vscode-languageserver';
import { diskPathOf, OpenDocument } from './open-document';
import type { EditorProject } from './project/editor-project';
import type { Session } from './session';
import { readPreferences, SETTINGS_SECTION } from './settings';

const POLL_MILLISECONDS = 1000;
/** How many files are checked at a time. A small project is checked in full, and a large one takes turns. */
const FILES_PER = { edit: 25, poll: 250, save: Infinity };

function checkProjects({ projects, reporter }: Session, hasChanged: (project: EditorProject) => boolean): void {
  if (projects.all.filter(hasChanged).length > 0) reporter.refreshAll();
}

export function checkDisk(session: Session): void {
  checkProjects(session, (project) => project.checkDisk(FILES_PER.save));
}

function followDocuments(connection: Connection, session: Session): void {
  const { projects, reporter } = session;
  const show = (document: OpenDocument, filesToCheck: number): void => {
    projects.setDocument(document).checkDisk(filesToCheck);
    reporter.edited(document.uri);
  };
  connection.onDidOpenTextDocument(({ textDocument: { uri, languageId, version, text } }) =>
    show(new OpenDocument(uri, languageId, version, text), FILES_PER.save),
  );
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    const file = projects.fileAt(uri);
    if (file) show(file.document.edited(contentChanges, version), FILES_PER.edit);
  });
  connection.onDidSaveTextDocument(({ textDocument: { uri } }) => {
    checkDisk(session);
    reporter.saved(uri);
  });
  connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
    projects.closeDocument(uri);
    checkDisk(session);
    reporter.closed(uri);
  });
}

function followDisk(connection: Connection, session: Session): void {
  connection.onDidChangeWatchedFiles(({ changes }) => {
    const paths = changes.flatMap(({ uri }) => diskPathOf(uri) ?? []);
    checkProjects(session, (project) => project.checkPaths(paths));
  });
  const poll = (): void =>
    checkProjects(session, (project) => project.files.length > 0 && project.checkDisk(FILES_PER.poll));
  setInterval(poll, POLL_MILLISECONDS).unref();
}

function takePreferences(session: Session, given: unknown): void {
  session.preferences = readPreferences(given, session.preferences);
  session.reporter.refreshAll();
}

/** Some editors send their settings, and others wait to be asked. */
async function askForPreferences(connection: Connection, session: Session): Promise<void> {
  if (session.client.workspace?.configuration)
    takePreferences(session, await connection.workspace.getConfiguration(SETTINGS_SECTION));
}

export function followChanges(connection: Connection, session: Session): void {
  followDocuments(connection, session);
  followDisk(connection, session);
  connection.onDidChangeConfiguration(({ settings }) => {
    takePreferences(session, settings);
    if (!settings) void askForPreferences(connection, session);
  });
}

/** The protocol allows these only once the editor has said `initialized`. */
export function subscribeToChanges(connection: Connection, session: Session): void {
  const { workspaceFolders, didChangeWatchedFiles, didChangeConfiguration } = session.client.workspace ?? {};
  if (workspaceFolders) {
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      const urisOf = (folders: typeof added): string[] => folders.map(({ uri }) => uri);
      session.projects.changeFolders(urisOf(added), urisOf(removed));
      session.reporter.refreshAll();
    });
  }
  // Any file may matter, since a Dockerfile can copy it.
  if (didChangeWatchedFiles?.dynamicRegistration)
    void connection.client.register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*' }] });
  if (didChangeConfiguration?.dynamicRegistration)
    void connection.client.register(DidChangeConfigurationNotification.type, { section: SETTINGS_SECTION });
  void askForPreferences(connection, session);
}
