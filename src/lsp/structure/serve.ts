// The requests about a file's structure. The setting `structure: false` leaves them all to another server.
import type { DockerfileLanguageService } from 'dockerfile-language-service';
import {
  type Connection,
  type DocumentHighlight,
  DocumentHighlightKind,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import { isDockerfile } from '../project/builds';
import type { ProjectFile } from '../project/editor-project';
import type { Session } from '../session';
import { completeInBuildFile } from './complete-build-file';
import { completeInDockerfile } from './language-service';
import { mentionAt, mentionsOf } from './names';
import { canRename, rename } from './rename';
import { dockerfileOf, symbolAt } from './symbol';

export const STRUCTURE_CAPABILITIES: ServerCapabilities = {
  completionProvider: { resolveProvider: true, triggerCharacters: ['$', '=', '-'] },
  definitionProvider: true,
  documentHighlightProvider: true,
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  signatureHelpProvider: { triggerCharacters: [' '] },
};

function highlights({ position }: TextDocumentPositionParams, file: ProjectFile): DocumentHighlight[] {
  const dockerfile = dockerfileOf(file);
  const mention = mentionAt(dockerfile, file.document.offsetAt(position));
  return (mention ? mentionsOf(dockerfile, mention) : []).map(({ span, isDeclaration }) => ({
    range: file.document.rangeOf(span),
    kind: isDeclaration ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
  }));
}

function serveNavigation(connection: Connection, session: Session): void {
  connection.onDefinition((params) =>
    session.atCursor(params, async (run, file, offset) =>
      (await symbolAt(run, file, offset))?.definitions.map((place) => file.project.locate(place)),
    ),
  );
  connection.onReferences((params) =>
    session.atCursor(params, async (run, file, offset) => {
      const { mentions = [], settings = [] } = (await symbolAt(run, file, offset)) ?? {};
      const wanted = mentions.filter(({ isDeclaration }) => params.context.includeDeclaration || !isDeclaration);
      return [...wanted, ...settings.map(({ at }) => at)].map((place) => file.project.locate(place));
    }),
  );
  connection.onPrepareRename((params) =>
    session.atCursor(params, async (run, file, offset) => {
      const symbol = isDockerfile(file) ? await symbolAt(run, file, offset) : undefined;
      return symbol && canRename(symbol) ? file.document.rangeOf(symbol.at.span) : undefined;
    }),
  );
  connection.onRenameRequest((params) =>
    session.explaining(
      session.withRun(params.textDocument.uri, async (run, file) => {
        const offset = file.document.offsetAt(params.position);
        const symbol = isDockerfile(file) ? await symbolAt(run, file, offset) : undefined;
        return symbol && canRename(symbol) ? rename(run, file, symbol, params.newName) : undefined;
      }),
    ),
  );
}

export function serveStructure(connection: Connection, session: Session, service: DockerfileLanguageService): void {
  function inDockerfile<Result>(
    { uri }: TextDocumentIdentifier,
    answer: (text: string, file: ProjectFile) => Result | Promise<Result>,
  ): Promise<Result | null> {
    const file = session.projects.fileAt(uri);
    return session.quietly(() =>
      file && isDockerfile(file) ? answer(file.document.editorText.getText(), file) : null,
    );
  }

  serveNavigation(connection, session);
  connection.onDocumentHighlight((params) => inDockerfile(params.textDocument, (_, file) => highlights(params, file)));
  connection.onDocumentSymbol(({ textDocument }) =>
    inDockerfile(textDocument, (text) => service.computeSymbols(textDocument, text)),
  );
  connection.onFoldingRanges(({ textDocument }) =>
    inDockerfile(textDocument, (text) => service.computeFoldingRanges(text)),
  );
  connection.onSignatureHelp(({ textDocument, position }) =>
    inDockerfile(textDocument, (text) => service.computeSignatureHelp(text, position)),
  );
  connection.onCompletion((params) => {
    const file = session.projects.fileAt(params.textDocument.uri);
    return file && isDockerfile(file)
      ? session.quietly(() => completeInDockerfile(file.document, params.position, session.client))
      : session.atCursor(params, completeInBuildFile);
  });
  connection.onCompletionResolve((item) => (item.data === undefined ? item : service.resolveCompletionItem(item)));
}
