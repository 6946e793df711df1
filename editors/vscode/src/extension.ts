// Starts the language server that is packaged beside this file. It runs on VS Code's own Node, so nothing else has to
// be installed. All features live in the server: src/lsp/.
import { commands, type ExtensionContext, workspace } from 'vscode';
import { type DocumentSelector, LanguageClient, TransportKind } from 'vscode-languageclient/node';

const SECTION = 'dockerlint';

/** They run code or use the network. Their scope in the manifest is `machine`, so a workspace cannot set them. */
const TRUSTED_SETTINGS = ['plugins', 'online', 'registries', 'registryMirror'];

/** The server reads these only when it starts. */
const START_SETTINGS = ['structure', ...TRUSTED_SETTINGS];

/** The server decides which of these it lints. The others, such as a config, count with their unsaved text. */
const FILE_PATTERNS = [
  '**/*{Dockerfile,Containerfile,dockerfile,containerfile}*',
  '**/*.{yaml,yml,hcl,json,jsonl,sh,bash,mk,just,build,container,env}',
  '**/{Makefile,makefile,GNUmakefile,justfile,Justfile,.justfile,.env.*,.editorconfig,.dockerfilelintrc}',
  '**/*.{dockerignore,containerignore,gitignore}',
];

const DOCUMENTS: DocumentSelector = [
  { scheme: 'untitled', language: 'dockerfile' },
  ...['dockerfile', 'shellscript', 'makefile'].map((language) => ({ scheme: 'file', language })),
  ...FILE_PATTERNS.map((pattern) => ({ scheme: 'file', pattern })),
];

function startSettings(): object {
  const settings = workspace.getConfiguration(SECTION);
  const names = ['baselined', 'structure', ...(workspace.isTrusted ? TRUSTED_SETTINGS : [])];
  return Object.fromEntries(names.map((name) => [name, settings.get(name)]));
}

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const server = { module: context.asAbsolutePath('server/cli.js'), args: ['lsp'], transport: TransportKind.stdio };
  const started = new LanguageClient(SECTION, 'dockerlint', server, {
    documentSelector: DOCUMENTS,
    initializationOptions: startSettings,
    diagnosticPullOptions: { onChange: true, onSave: true, onFocus: true },
  });
  client = started;
  const restart = (): Promise<void> => (started.isRunning() ? started.restart() : started.start());
  context.subscriptions.push(
    commands.registerCommand('dockerlint.restart', restart),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeConfiguration(async (change) => {
      if (START_SETTINGS.some((name) => change.affectsConfiguration(`${SECTION}.${name}`))) await restart();
    }),
  );
  await started.start();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
