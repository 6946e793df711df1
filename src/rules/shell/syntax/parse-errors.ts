import { code } from '../../../messages/wording';
import { callsTo } from '../../../shell/analysis/calls';
import { literalOf } from '../../../shell/analysis/words';
import type { Script, ScriptError } from '../../../shell/script';
import type { Span } from '../../../source/span';
import { defineRule, type Report } from '../../rule';

/** How far around a parse error its cause is looked for. */
const REACH = 200;
const WITH_PARAMETERS = /\b(\w+) ?\([\w$, ]+\)\s*\{/;

function causeOf({ message }: ScriptError): string {
  return message.replace(/'(\S{1,40})'/g, (_, token: string) => code(token));
}

/** The parser points at the end of what it could read, which is often a blank. */
function culpritOf(script: Script, { script: inner, pos }: ScriptError): Span {
  const source = script.sourceOf(inner);
  const blanks = source.text.slice(pos).search(/\S/);
  const start = blanks === -1 ? Math.max(0, source.text.trimEnd().length - 1) : pos + blanks;
  return source.spanOf(start, start + 1);
}

/** Only the first error counts: those after it follow from the parser's guess. */
function parseErrorsIn(script: Script): Report[] {
  const [error] = script.errors;
  if (error === undefined) return unclosedTestsIn(script);
  const message = `Mend the shell syntax: ${causeOf(error)}.`;
  return [{ at: culpritOf(script, error), subject: 'syntax', message }];
}

/** To the parser, `[` is a command like any other. */
function unclosedTestsIn(script: Script): Report[] {
  return callsTo(script, '[').flatMap(({ node, args }) => {
    const last = args.at(-1);
    // With commas it is a broken JSON array, which has a rule of its own.
    if (literalOf(last) === ']' || args[0]?.text.endsWith(',')) return [];
    const advice = last?.text.endsWith(']') ? 'Put a space before `]`' : 'End this test with ` ]`';
    return [{ at: script.spanOf(node), subject: '[', message: `${advice}: without it the test always fails.` }];
  });
}

export const shellSyntax = defineRule({
  id: 'shellcheck/SC1072',
  name: 'shell-syntax',
  category: 'reliability',
  severity: 'error',
  hadolintSeverity: 'error',
  summary: 'Write a script that the shell can parse.',
  why:
    'Docker joins continued lines into one, so each command needs its `;` or `&&`. Until the script parses, only ' +
    'the rules that may explain the error run on it.',
  examples: { bad: 'RUN make && && make install', good: 'RUN make && make install' },

  check({ checkedScripts, report }) {
    for (const { script } of checkedScripts) {
      parseErrorsIn(script).forEach(report);
    }
  },
});

export const unfinishedConstruct = defineRule({
  id: 'shellcheck/SC1073',
  name: 'unfinished-construct',
  category: 'reliability',
  severity: 'error',
  hadolintSeverity: 'error',
  twins: ['shellcheck/SC1072'],
  summary: 'Close every quote, substitution, test, `if` and loop.',
  why: 'The shell refuses the script. ShellCheck reports such an error under two ids, and ignoring either one hides it.',
  examples: { bad: 'RUN if [ -f Makefile ]; then make', good: 'RUN if [ -f Makefile ]; then make; fi' },

  check({ checkedScripts, report }) {
    for (const { script } of checkedScripts) {
      if (!script.errors[0]?.message.startsWith('unexpected')) parseErrorsIn(script).forEach(report);
    }
  },
});

export const functionParameters = defineRule({
  id: 'shellcheck/SC1065',
  name: 'function-parameters',
  category: 'reliability',
  severity: 'error',
  hadolintSeverity: 'error',
  summary: 'Declare a function with empty parentheses.',
  why: 'A shell function names no parameters. It reads its arguments as `$1`, `$2` and so on.',
  examples: { bad: 'RUN fetch(url) { curl -fO "$url"; }', good: 'RUN fetch() { curl -fO "$1"; }' },

  check({ checkedScripts, report }) {
    for (const { script } of checkedScripts) {
      const [error] = script.errors;
      if (error === undefined) continue;
      const around = script.sourceOf(error.script).slice(Math.max(0, error.pos - REACH));
      const match = WITH_PARAMETERS.exec(around.text.slice(0, 2 * REACH));
      if (match === null) continue;
      const [header, name = ''] = match;
      report({
        at: around.spanOf(match.index, match.index + header.indexOf(')') + 1),
        subject: name,
        message: `Write ${code(`${name}()`)}, and read the arguments as \`$1\` and \`$2\`.`,
      });
    }
  },
});
