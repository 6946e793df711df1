import type { CheckedScript } from '../../../model/checked-scripts';
import { type Call, callAround } from '../../../shell/analysis/calls';
import type { Unquoted } from '../../../shell/analysis/places';
import { isExpansion, partsOf } from '../../../shell/analysis/words';
import type { ShellNode, Word } from '../../../shell/nodes';
import { isManagerName } from '../../../shell/package-managers';
import type { Script } from '../../../shell/script';
import { memoize } from '../../../source/memoize';

const TAKES_SINGLE_WORDS: ReadonlySet<string> = new Set(['[', 'cd', 'pushd', 'test']);
const NEEDS_AN_OPERAND = /^(?:addgroup|adduser|cd|curl|groupadd|mkdir|pushd|rm|rmdir|touch|unzip|useradd|wget)$/;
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

const onlyExpands = memoize((word: Word) => partsOf(word).every(isExpansion));

/** `mkdir -p $DIR` has nothing to do without its one operand. */
const lacksOperandWithout = memoize((call: Call) => NEEDS_AN_OPERAND.test(call.name) && call.operands.length === 1);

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

/** The `-z` of `[ -z $NAME ]`. With an empty value such a test is true: right for `-z`, but wrong for `-n`. */
export function unaryOperatorOf(script: Script, use: Unquoted<ShellNode>): string | undefined {
  const call = isInTest(script, use) ? callAround(script, use.node) : undefined;
  const operands = call?.texts.filter((text) => text !== '!' && text !== ']') ?? [];
  return operands.length === 2 ? operands[0] : undefined;
}

/** Whether the command may be meant to work without this word, which vanishes if its expansions are empty. */
export function mayBeLeftOut(script: Script, use: Unquoted<ShellNode>): boolean {
  const call = callAround(script, use.node);
  if (call === undefined || use.role !== 'argument' || isInTest(script, use) || !onlyExpands(use.word)) return false;
  return call.name !== 'echo' && !lacksOperandWithout(call);
}

export function isComparison(script: Script, use: Unquoted<ShellNode>): boolean {
  return isInTest(script, use) && /^[!=]?=$/.test(callAround(script, use.node)?.texts[1] ?? '');
}

function isSwitch([, operator, value = '', joint, ...rest]: readonly string[]): boolean {
  if (operator === undefined) return true;
  if (!/^==?$/.test(operator) || !SWITCH_VALUE.test(value)) return false;
  return joint === undefined || (joint === '-a' && rest.length === 3 && isSwitch(rest));
}

/** `[ $FLAG = true ]` or `[ $FLAG ]`. If the variable is empty, both are false, as they would be with quotes. */
export function isSwitchTest(script: Script, use: Unquoted<ShellNode>): boolean {
  const call = callAround(script, use.node);
  if (call === undefined || !isInTest(script, use)) return false;
  return isSwitch(call.name === '[' ? call.texts.slice(0, -1) : call.texts);
}

/**
 * Whether splitting would do next to no harm: `echo` joins the words again, and current shells do not split the rest.
 */
export function toleratesSplitting({ script, dialect }: CheckedScript, use: Unquoted<ShellNode>): boolean {
  if (use.role === 'redirect') return dialect !== 'bash';
  // An address with a space in it would be broken with quotes too.
  if (/^https?:\/\//.test(use.word.text)) return true;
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
