import type { Download } from '../../shell/downloads';
import { wordSet } from '../../source/word-set';

/** Tools whose own manual says to pipe the installer into a shell. It changes without notice, so no checksum lasts. */
const HOSTS = wordSet(`
  astral.sh bun.com bun.sh claude.ai deb.nodesource.com deno.land foundry.paradigm.xyz get-ghcup.haskell.org
  get.docker.com get.haskellstack.org get.helm.sh get.pnpm.io get.sdkman.io get.symfony.com get.volta.sh
  getcomposer.org install.python-poetry.org mise.run ollama.com pixi.sh pyenv.run rpm.nodesource.com
  sdk.cloud.google.com sh.rustup.rs tailscale.com yarnpkg.com
`);

/** Anybody can publish on GitHub, so there only a script from a release or a commit counts: `/nvm/v0.40.3/install.sh`. */
const AT_FIXED_REVISION = /^https:\/\/raw\.githubusercontent\.com\/[^/]+\/[^/]+\/(?:v?\d+\.\d[\w.-]*|[\da-f]{40})\//;

/** Whether running the download unchecked is the usual way to install a tool, over a connection that is checked. */
export function isVendorInstaller({ command, url, host = '' }: Download): boolean {
  if (!url.text.startsWith('https://') || command.hasFlag('-k', '--insecure', '--no-check-certificate')) return false;
  return HOSTS.has(host) || AT_FIXED_REVISION.test(url.text);
}
