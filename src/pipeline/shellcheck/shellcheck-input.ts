import type { CheckedScript } from '../../model/checked-scripts';
import { declarationsOf } from '../../model/declarations';
import { isProvided } from '../../model/runs';
import { shortId } from '../../rules/metadata';
import { inheritedWordCount } from '../../rules/shell/environment';
import { BASH_FEATURES } from '../../rules/shell/portability/bash-features';
import { usageOf } from '../../shell/analysis/usage';
import { memoize } from '../../source/memoize';

/** The lines that `shellcheckInputOf` puts in front of a script. */
export const PRELUDE_LINES = 2;

/** With more ARGs and ENVs than this, only those that a script names are declared for it. */
const MAX_DECLARED = 200;

/** Before version 0.10, ShellCheck knows BusyBox only as dash. */
const BUSYBOX = `dash disable=${BASH_FEATURES.flatMap(({ id, isInBusybox }) => (isInBusybox ? [shortId(id)] : [])).join()},SC3036`;

function providedNames({ script, run, model }: CheckedScript): string[] {
  const { used, writes } = usageOf(script);
  const declared = declarationsOf(model).size <= MAX_DECLARED ? run.step.state.variables.names() : [];
  const names = new Set([...used, ...writes.keys(), ...declared]);
  return [...names].filter((name) => /^[A-Za-z_]\w*$/.test(name) && isProvided(run, name));
}

/** Values may be private, so ShellCheck learns only whether one is known. */
function declarationOf({ run }: CheckedScript, name: string): string {
  const count = inheritedWordCount(run, name);
  return count === 'unknown' || count === 'likely-word' ? `read -r ${name}; export ${name}` : `export ${name}=1`;
}

/** The script as a file for ShellCheck, with its dialect, `set -e` and the variables in scope. */
export const shellcheckInputOf = memoize((checked: CheckedScript): string => {
  const { script, dialect, run } = checked;
  const setup = [
    run.options.errexit ? 'set -e' : ':',
    ...providedNames(checked).map((name) => declarationOf(checked, name)),
  ];
  // A shebang is no longer on the first line, which ShellCheck would report.
  const body = script.source.text.replace(/^#!/, '# ');
  return `# shellcheck shell=${dialect === 'busybox' ? BUSYBOX : dialect}\n${setup.join('; ')}\n${body}\n`;
});
