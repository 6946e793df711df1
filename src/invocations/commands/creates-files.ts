import type { Command } from '../../shell/command';
import { wrappedBy } from '../../shell/wrappers';
import { wordSet } from '../../source/word-set';

const CREATE_NOTHING = wordSet(`
  : [ basename break cat cd command continue cut date declare df dirname du echo env exit export false grep head hostname id
  jq local ls popd printenv printf pushd pwd read readlink readonly realpath return set shift shopt sleep sort tail test tr
  trap true type uname unset wc which whoami`);

const CONTAINER_TOOLS = wordSet('buildah docker docker-compose podman');
const CONTAINER_COMMANDS_THAT_WRITE = /^(?:cp|exec|export|run|save|up|-o|--output(?:=.*)?)$/;
const GIT_QUERIES = wordSet('branch config describe diff fetch log rev-list rev-parse show status symbolic-ref tag');

/** Streams, and the files through which a step talks to GitHub. */
const NO_PROJECT_FILE = /^\/dev\/|^\/tmp\/|GITHUB_[A-Z_]+/;

function redirectsToFile({ setting }: Command): boolean {
  return setting.redirects.some(
    ({ operator, target }) => /^&?>[>|]?$/.test(operator) && !NO_PROJECT_FILE.test(target.shown),
  );
}

/** True unless the command is known to leave the project's files alone. */
export function mayCreateFiles(command: Command): boolean {
  const { name, args, subcommand } = command;
  if (redirectsToFile(command)) return true;
  if (CONTAINER_TOOLS.has(name)) return args.some(({ text }) => CONTAINER_COMMANDS_THAT_WRITE.test(text));
  if (name === 'git') return !GIT_QUERIES.has(subcommand?.text ?? '');
  // What a wrapper starts is judged on its own.
  return !CREATE_NOTHING.has(name) && wrappedBy(command) === undefined;
}
