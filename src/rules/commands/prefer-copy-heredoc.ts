import { code } from '../../messages/wording';
import type { ScriptRun } from '../../model/runs';
import type { Argument } from '../../shell/argument';
import type { Command, Redirect } from '../../shell/command';
import { spanning } from '../../source/span';
import { type Edit, replace } from '../edits';
import { casedLike, holdsComments, takesHeredocs } from '../formatting';
import { defineRule } from '../rule';
import { isRunByRoot } from '../users/root';
import { hasExpansions } from './command-edits';

const PLAIN_PATH = /^\/[\w./+-]*$/;
const NOT_IN_A_LAYER = /^\/(?:(?:dev|proc|sys)\/|etc\/(?:hostname|hosts|resolv\.conf)$)/;

/** The redirection of a command that only writes text to a file, such as `echo text > file`. */
function outputOf({ name, args, setting: { redirects, isConditional } }: Command): Redirect | undefined {
  const hasText = name === 'echo' || name === 'printf' || (name === 'cat' && args.length === 0);
  const outputs = redirects.filter(({ operator }) => !operator.startsWith('<<'));
  const [output] = outputs;
  const isPlain = outputs.length === 1 && output?.descriptor === undefined && /^>>?$/.test(output?.operator ?? '');
  return hasText && isPlain && !isConditional ? output : undefined;
}

/** The file that the RUN creates with `>` and adds to with `>>`, if that is all that it does. */
function writtenFile({ commands }: ScriptRun): Argument | undefined {
  const [first, ...rest] = commands.map(outputOf);
  const path = first?.target.value.exact;
  if (first?.operator !== '>' || path === undefined || NOT_IN_A_LAYER.test(path)) return undefined;
  return rest.every((output) => output?.operator === '>>' && output.target.text === path) ? first.target : undefined;
}

/** Shells disagree on `echo`'s flags and backslashes, so a line with either is left alone. */
function echoedLine({ name, args }: Command): string | undefined {
  const line = args.map(({ text }) => text).join(' ');
  const isLiteral = args.every(({ isEditable, value }) => isEditable && value.exact !== undefined);
  return name === 'echo' && isLiteral && !/^-|\\|^EOF$/.test(line) ? line : undefined;
}

function asCopy({ step, script, commands }: ScriptRun, path: string): Edit | undefined {
  const { instruction } = step;
  const { keyword, argumentText, heredocs } = instruction;
  const copy = casedLike(keyword, 'COPY');
  const [heredoc] = heredocs;
  if (heredoc) {
    // COPY and the shell treat `$`, backticks and backslashes in a heredoc differently.
    const isLiteral = !heredoc.expandsVariables || !/[$`\\]/.test(heredoc.body.text);
    const isLoneCat = commands.length === 1 && commands[0]?.name === 'cat' && script.all('HereDoc').length === 1;
    const isOpenedOnLine = heredocs.length === 1 && heredoc.opener.text !== argumentText.text;
    const line = spanning(keyword.span, argumentText.span);
    return isLiteral && isLoneCat && isOpenedOnLine
      ? replace(line, `${copy} ${heredoc.opener.text} ${path}`)
      : undefined;
  }
  const lines = commands.map(echoedLine);
  const expands = script.all('Glob').length > 0 || script.all('Word').some(({ text }) => text.startsWith('~'));
  if (lines.includes(undefined) || expands) return undefined;
  const opener = lines.some((line) => line?.includes('$')) ? "<<'EOF'" : '<<EOF';
  return replace(instruction, `${copy} ${opener} ${path}\n${lines.join('\n')}\nEOF`);
}

export const preferCopyHeredoc = defineRule({
  id: 'dockerlint/prefer-copy-heredoc',
  name: 'prefer-copy-heredoc',
  category: 'maintainability',
  severity: 'off',
  summary: 'Create a file with `COPY <<EOF`.',
  why: 'The text then stands as it will in the file, with no quotes to escape, and the step needs no shell and no container.',
  examples: {
    bad: 'RUN echo "[app]" > /etc/app.ini && echo "debug=0" >> /etc/app.ini',
    good: 'COPY <<EOF /etc/app.ini\n[app]\ndebug=0\nEOF',
  },
  fixable: 'unsafe',
  fixTitle: 'Rewrite as `COPY <<EOF`',

  check({ dockerfile, image, scripts, report }) {
    if (!takesHeredocs(dockerfile)) return;
    for (const run of scripts) {
      const { step } = run;
      const file = step.instruction.flags.length === 0 ? writtenFile(run) : undefined;
      if (file === undefined) continue;
      const isFixable =
        file.isEditable &&
        !hasExpansions(run) &&
        PLAIN_PATH.test(file.text) &&
        isRunByRoot(step, image) &&
        !holdsComments(dockerfile, step.instruction);
      const copy = isRunByRoot(step, image) ? 'COPY' : 'COPY --chown=…';
      report({
        at: file,
        subject: file.shown,
        message: `Create this file with ${code(`${copy} <<EOF ${file.shown}`)}: it needs no shell and no escapes.`,
        fix: isFixable ? asCopy(run, file.text) : undefined,
      });
    }
  },
});
