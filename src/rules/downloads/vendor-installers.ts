import type { Download } from '../../shell/downloads';
import { wordSet } from '../../source/word-set';

/** Tools whose own manual says to pipe the installer into a shell. It changes without notice, so no checksum lasts. */
const HOSTS = wordSet(`
  astral.sh bootstrap.pypa.io bun.com bun.sh claude.ai deb.nodesource.com deno.land foundry.paradigm.xyz
  get-ghcup.haskell.org get.docker.com get.haskellstack.org get.helm.sh get.pnpm.io get.sdkman.io get.symfony.com
  get.volta.sh getcomposer.org install.python-poetry.org mise.run nim-lang.org ollama.com pixi.sh pyenv.run
  rpm.nodesource.com sdk.cloud.google.com sh.rustup.rs tailscale.com yarnpkg.com
`);

/** Anybody can publish on GitHub, so a script there counts if it is from a release or a commit: `/nvm/v0.40.3/install.sh`. */
const AT_FIXED_REVISION = /^https:\/\/raw\.githubusercontent\.com\/[^/]+\/[^/]+\/(?:v?\d+\.\d[\w.-]*|[\da-f]{40})\//;

/** It also counts if it is the installer of a project that has an account of its own: `/helm/helm/main/scripts/get-helm-3`. */
const OF_OWN_ACCOUNT =
  /^https:\/\/raw\.githubusercontent\.com\/([a-z\d]{3,39})(?:-[^/]*)?\/\1(?:-[^/]*)?\/.*\/(?:install|get-)[^/]*$/i;

/** Whether running the download unchecked is the usual way to install a tool, over a connection that is checked. */
export function isVendorInstaller({ command, url, host = '' }: Download): boolean {
  if (!url.text.startsWith('https://') || command.hasFlag('-k', '--insecure', '--no-check-certificate')) return false;
  return HOSTS.has(host) || AT_FIXED_REVISION.test(url.text) || OF_OWN_ACCOUNT.test(url.text);
}
