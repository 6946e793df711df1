// The language server: `dockerlint lsp --stdio`. It turns the editor's messages into requests to the engine, and holds
// no rule of its own, so the editor shows what CI will say.
import type { DockerfileLanguageService } from 'dockerfile-language-service';
import {
  type Connection,
  createConnection,
  DocumentDiagnosticReportKind,
  type Hover,
  type HoverParams,
  PositionEncodingKind,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import { VERSION } from '../messages/product';
import { describeBug } from '../messages/user-error';
import { actionCapabilities, registerFormatter, serveActions } from './actions/serve';
import { followChanges, subscribeToChanges } from './changes';
import { hoverAt } from './hover/hover';
import { isDockerfile } from './project/builds';
import { Session } from './session';
import { languageServiceFor } from './structure/language-service';
import { mentionAt } from './structure/names';
import { serveStructure, STRUCTURE_CAPABILITIES } from './structure/serve';
import { dockerfileOf } from './structure/symbol';
import { tuneV8ForEdits } from './tune-v8';

const CAPABILITIES: ServerCapabilities = {
  positionEncoding: PositionEncodingKind.UTF16,
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true, willSaveWaitUntil: true },
  diagnosticProvider: { identifier: 'dockerlint', interFileDependencies: true, workspaceDiagnostics: false },
  hoverProvider: true,
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** On a variable, the service would show its default, which may be a secret. */
function instructionDocs(session: Session, service: DockerfileLanguageService, params: HoverParams): Hover | null {
  const file = session.projects.fileAt(params.textDocument.uri);
  if (!file || !isDockerfile(file)) return null;
  const { document } = file;
  if (mentionAt(dockerfileOf(file), document.offsetAt(params.position))) return null;
  return service.computeHover(document.editorText.getText(), params.position);
}

function serve(connection: Connection, session: Session): void {
  const service = session.settings.structure ? languageServiceFor(session.client) : undefined;
  followChanges(connection, session);
  serveActions(connection, session);
  if (service) serveStructure(connection, session, service);
  connection.onInitialized(() => {
    subscribeToChanges(connection, session);
    registerFormatter(connection, session);
  });
  connection.languages.diagnostics.on(async ({ textDocument }) => ({
    kind: DocumentDiagnosticReportKind.Full,
    items: await session.reporter.pull(textDocument.uri),
  }));
  connection.onHover(
    async (params) =>
      (await session.atCursor(params, hoverAt)) ??
      session.quietly(() => service && instructionDocs(session, service, params)),
  );
}

/** Returns at once. The process then lives until the editor ends it. */
export function startServer(): void {
  // With no streams given, it takes `--stdio` from the arguments, and sends a plugin's `console.log` to the editor's log.
  const connection = createConnection();
  // Such as an editor that refuses a request of ours.
  process.on('unhandledRejection', (error) => connection.console.error(describeBug(error)));
  connection.onInitialize((params) => {
    // Not sooner: the launcher writes the compile cache, which is valid only under the flags that it was written with.
    tuneV8ForEdits();
    const session = new Session(connection, params);
    serve(connection, session);
    return {
      capabilities: {
        ...CAPABILITIES,
        ...actionCapabilities(session.client),
        ...(session.settings.structure && STRUCTURE_CAPABILITIES),
      },
      serverInfo: { name: 'dockerlint', version: VERSION },
    };
  });
  connection.listen();
}
