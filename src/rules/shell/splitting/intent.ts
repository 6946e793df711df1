import type { CheckedScript } from '../../../model/checked-scripts';
import { type Call, callAround } from '../../../shell/analysis/calls';
import type { Unquoted } from '../../../shell/analysis/places';
import type { ShellNode } from '../../../shell/nodes';
import { isManagerName } from '../../../shell/package-managers';
import type { Script } from '../../../shell/script';
import { memoize } from '../../../source/memoize';

const TAKES_SINGLE_WORDS: ReadonlySet<string> = new Set(['[', 'cd', 'pushd', 'test']);
const TAKES_A_LIST = /^(?:apt-mark|docker-php-ext-\w+|dpkg|eval|kill|rpm|set)$/;
const ACTS_ON_PACKAGES =
  /^(?:add|autoremove|build-dep|del|erase|i|in|install|purge|remove|uninstall|upgrade|-[RS]\w*)$/;
const SWITCH_VALUE = /^(?:true|false|yes|no|on|off|0|1)$/i;

function programOf(script: Script, { node }: Unquoted<ShellNode>): string {
  return callAround(script, node)?.name ?? '';
}

/** Whether several words in this place would be a mistake, whatever they are. */
export function needsOneWord(script: Script, use: Unquoted<ShellNode>): boolean {
  return use.role !== 'argument' || !use.isWholeWord || TAKES_SINGLE_WORDS.has(programOf(script, use));
}

const takesList = memoize(
  ({ name, texts }: Call): boolean =>
    TAKES_A_LIST.test(name) || (isManagerName(name) && texts.some((text) => ACTS_ON_PACKAGES.test(text))),
);

/** In `wget -O $LINE`, the one word must give both the file and the URL. */
function lacksUrl({ name, texts }: Call): boolean {
  return texts.length === 2 && texts[0] === (name === 'wget' ? '-O' : '-o') && ['curl', 'wget'].includes(name);
}

/** Whether it stands where people pass lists, as among the packages to install. */
export function standsForList(script: Script, use: Unquoted<ShellNode>): boolean {
  const call = callAround(script, use.node);
  return call !== undefined && !needsOneWord(script, use) && (takesList(call) || lacksUrl(call));
}

export function isInTest(script: Script, use: Unquoted<ShellNode>): boolean {
  return use.role === 'argument' && ['[', 'test'].includes(programOf(script, use));
}

/** With nothing in `$FLAG`, `[ $FLAG = true ]` complains but is false, and `[ $FLAG ]` is false: as with quotes. */
export function isSwitchTest(script: Script, use: Unquoted<ShellNode>): boolean {
  const call = callAround(script, use.node);
  if (call === undefined || !isInTest(script, use)) return false;
  const [, operator, value = '', ...rest] = call.name === '[' ? call.texts.slice(0, -1) : call.texts;
  return operator === undefined || (/^==?$/.test(operator) && SWITCH_VALUE.test(value) && rest.length === 0);
}

/**
 * Whether splitting would do next to no harm: `echo` joins the words again, and current shells do not split the rest.
 */
export function toleratesSplitting({ script, dialect }: CheckedScript, use: Unquoted<ShellNode>): boolean {
  if (use.role === 'redirect') return dialect !== 'bash';
  return use.role === 'declaration' || use.role === 'here-string' || programOf(script, use) === 'echo';
}

/**
 * Whether a shell of this dialect may split the expansion, other than in a loop or an array, which have their own
 * rules.
 */
export function isSplit({ dialect }: CheckedScript, { role, isWholeWord }: Unquoted<ShellNode>): boolean {
  if (role === 'declaration') return dialect === 'sh';
  // A command in a variable is meant to split.
  return role === 'program' ? !isWholeWord : role !== 'loop' && role !== 'array';
}
