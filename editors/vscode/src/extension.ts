// Starts the language server that is packaged beside this file. It runs on VS Code's own Node, so nothing else has to
// be installed. All features live in the server: src/lsp/.
import { commands, type ExtensionContext, workspace } from 'vscode';
import { type DocumentSelector, LanguageClient, TransportKind } from 'vscode-languageclient/node';

const SECTION = 'dockerlint';

/** The server reads these only when it starts. */
const START_SETTINGS = ['structure', 'plugins'];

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

/** The manifest gives `plugins` the scope `machine`, so a workspace's own settings cannot set it. */
function startSettings(): object {
  const settings = workspace.getConfiguration(SECTION);
  return {
    baselined: settings.get('baselined'),
    structure: settings.get('structure'),
    ...(workspace.isTrusted && { plugins: settings.get('plugins') }),
  };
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
