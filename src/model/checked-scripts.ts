import type { Dialect } from '../shell/dialect';
import type { Script } from '../shell/script';
import { parseShellcheckDirective } from '../shell/shellcheck-directive';
import type { BuildModel } from './model';
import { runsOf, type ScriptRun } from './runs';
import { memoizeByStages } from './stage-graph';

/** The script of one RUN under one build, as the `shellcheck/…` rules read it. */
export interface CheckedScript {
  readonly script: Script;
  /** That of the run, unless the script says `# shellcheck shell=…`. */
  readonly dialect: Dialect;
  readonly run: ScriptRun;
  /** Builds that differ only in their target share their scripts, so this may have the target of another. */
  readonly model: BuildModel;
}

function declaredDialect(script: Script): Dialect | undefined {
  if (!script.source.text.includes('shellcheck')) return undefined;
  return script.comments.map(({ text }) => parseShellcheckDirective(text)?.dialect).find(Boolean);
}

/** zsh is left out: it does not split variables, and has a syntax of its own. */
export const checkedScriptsOf = memoizeByStages((model: BuildModel): readonly CheckedScript[] =>
  runsOf(model).flatMap((run) => {
    if (run.script === undefined) return [];
    const dialect = declaredDialect(run.script) ?? run.dialect;
    return dialect === 'zsh' ? [] : [{ script: run.script, dialect, run, model }];
  }),
);
