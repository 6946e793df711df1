import {
  type ClientCapabilities,
  CodeActionKind,
  type Connection,
  DocumentFormattingRequest,
  type ServerCapabilities,
  TextDocumentSaveReason,
} from 'vscode-languageserver';
import { UserError } from '../../messages/user-error';
import { checkDisk } from '../changes';
import type { Session } from '../session';
import { ACCEPT_COMMAND, acceptIntoBaseline } from './accept';
import { codeActions, FIX_ALL_KIND } from './code-actions';
import { fixAll } from './fix-all';
import { formatDocument } from './format';

function registersFormatters({ textDocument }: ClientCapabilities): boolean {
  return textDocument?.formatting?.dynamicRegistration === true;
}

export function actionCapabilities(client: ClientCapabilities): ServerCapabilities {
  return {
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL_KIND] },
    executeCommandProvider: { commands: [ACCEPT_COMMAND] },
    documentFormattingProvider: !registersFormatters(client),
  };
}

/** The editor also sends us its YAML and JSON files, and must not take us for their formatter. */
export function registerFormatter(connection: Connection, { client }: Session): void {
  if (registersFormatters(client))
    void connection.client.register(DocumentFormattingRequest.type, { documentSelector: [{ language: 'dockerfile' }] });
}

async function runCommand(session: Session, command: string, [uri, ...keys]: readonly unknown[]): Promise<void> {
  if (command !== ACCEPT_COMMAND || typeof uri !== 'string') throw new UserError(`Cannot run the command ${command}.`);
  // An entry that someone has just added must not be written over.
  checkDisk(session);
  await session.withRun(uri, (run) => acceptIntoBaseline(run, keys));
  checkDisk(session);
}

export function serveActions(connection: Connection, session: Session): void {
  connection.onCodeAction((params) =>
    session.quietly(() => session.work(params.textDocument.uri, codeActions(params, session.preferences))),
  );
  connection.onExecuteCommand(({ command, arguments: given = [] }) =>
    session.explaining(runCommand(session, command, given)),
  );
  connection.onDocumentFormatting(({ textDocument }) =>
    session.quietly(() => session.withRun(textDocument.uri, formatDocument)),
  );
  // An automatic save comes in the middle of the typing.
  connection.onWillSaveTextDocumentWaitUntil(({ textDocument, reason }) =>
    session.preferences.fixOnSave && reason !== TextDocumentSaveReason.AfterDelay
      ? session.quietly(() => session.work(textDocument.uri, fixAll))
      : null,
  );
}
