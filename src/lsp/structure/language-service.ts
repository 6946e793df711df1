// Instruction docs, completion, symbols and signatures come from `dockerfile-language-service`, on `dockerfile-ast`.
import { type DockerfileLanguageService, DockerfileLanguageServiceFactory } from 'dockerfile-language-service';
import { DockerAssist } from 'dockerfile-language-service/lib/dockerAssist';
import type { DockerRegistryClient } from 'dockerfile-language-service/lib/dockerRegistryClient';
import { type ClientCapabilities, type CompletionItem, MarkupKind, type Position } from 'vscode-languageserver';
import type { OpenDocument } from '../open-document';

/** The service would ask Docker Hub for the tags of the image that is being typed. */
const NO_REGISTRY = { getTags: () => Promise.resolve([]) } as unknown as DockerRegistryClient;

export function languageServiceFor({ textDocument }: ClientCapabilities): DockerfileLanguageService {
  const service = DockerfileLanguageServiceFactory.createLanguageService();
  service.setCapabilities({
    completion: textDocument?.completion,
    foldingRange: textDocument?.foldingRange,
    hover: { contentFormat: textDocument?.hover?.contentFormat ?? [MarkupKind.Markdown] },
  });
  return service;
}

/** The service's own `computeCompletionItems` has no way to stay offline. */
export async function completeInDockerfile(
  { editorText }: OpenDocument,
  position: Position,
  { textDocument }: ClientCapabilities,
): Promise<CompletionItem[]> {
  const assist = new DockerAssist(editorText, NO_REGISTRY, textDocument?.completion?.completionItem ?? {});
  return assist.computeProposals(position);
}
