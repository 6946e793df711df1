import { code } from '../../../messages/wording';
import { type Call, callOf, callsTo } from '../../../shell/analysis/calls';
import { descriptorOf, redirectsOf } from '../../../shell/analysis/redirects';
import { statementListsIn, statusUseOf } from '../../../shell/analysis/status-use';
import type { Dialect } from '../../../shell/dialect';
import type { Script } from '../../../shell/script';
import { isToldToStop } from '../../commands/heredoc-without-errexit';
import { insertAfter } from '../../edits';
import { defineRule } from '../../rule';
import { stopsOnError } from '../environment';
import { programAt } from '../subjects';

function cannotFail({ texts: [path = '', ...others] }: Call): boolean {
  return path !== '' && others.length === 0 && path.split('/').every((name) => /^\.{0,2}$/.test(name));
}

function goesBack({ texts: [path] }: Call): boolean {
  return path === '..' || path === '-';
}

/** As in `mkdir -p /src; cd /src`. */
function isMadeBefore(script: Script, { node, operands: [folder] }: Call): boolean {
  return callsTo(script, 'mkdir').some(
    (mkdir) => mkdir.node.pos < node.pos && mkdir.operands.some(({ text }) => text === folder?.text),
  );
}

/** Why `|| exit` would break a build that works, as advice. */
function adviceWithoutExit({ name, node }: Call, dialect: Dialect): string | undefined {
  if (name !== 'cd' && dialect !== 'bash')
    return `Write \`(cd … && …)\`: only Bash has ${code(name)}, and if it fails, the rest runs in the wrong folder.`;
  const hidesErrors = redirectsOf(node).some((redirect) => descriptorOf(redirect) === 2 || redirect.operator === '&>');
  return hidesErrors
    ? `Put the rest under \`if ${name} …\`: if the folder is missing, it runs in the wrong one.`
    : undefined;
}

export const uncheckedCd = defineRule({
  id: 'shellcheck/SC2164',
  name: 'unchecked-cd',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'warning',
  fixable: 'unsafe',
  fixTitle: 'Add `|| exit`',
  summary: 'Stop the script if `cd` fails.',
  why: 'Otherwise the commands after it run in the wrong folder, and the build may still succeed. It is only `info` for a way back, for a folder that the same script has made, and where `heredoc-without-errexit` already asks for `set -e`.',
  examples: { bad: 'RUN cd /tmp/build; rm -r ./*', good: 'RUN cd /tmp/build && rm -r ./*' },

  check({ parsedScripts, report }) {
    for (const { script, dialect, run } of parsedScripts) {
      for (const call of callsTo(script, 'cd', 'pushd', 'popd')) {
        const { node, name } = call;
        if (stopsOnError(run) || cannotFail(call) || call.hasFlag('-n')) continue;
        const use = statusUseOf(script, node);
        if (use === 'tested' || use === 'ends-script') continue;
        const otherAdvice = adviceWithoutExit(call, dialect);
        const takesExit = otherAdvice === undefined && script.parentOf(node)?.type === 'Statement';
        report({
          at: script.spanOf(node),
          subject: programAt(script, node),
          message:
            otherAdvice ??
            `Add \`|| exit\`, or go on with \`&&\`: if ${code(name)} fails, the rest runs in the wrong folder.`,
          isMinor: name === 'popd' || goesBack(call) || isMadeBefore(script, call) || isToldToStop(run, script),
          fix: takesExit ? insertAfter(script.spanOf(node), ' || exit') : undefined,
        });
      }
    }
  },
});

export const cdAndBack = defineRule({
  id: 'shellcheck/SC2103',
  name: 'cd-and-back',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'info',
  summary: 'Work in another folder inside a subshell.',
  why: 'If the first `cd` fails, `cd ..` leaves the folder that the script started in. A subshell always returns to it.',
  examples: { bad: 'RUN cd lib; make; cd ..; make', good: 'RUN (cd lib && make) && make' },

  check({ parsedScripts, report }) {
    for (const { script, run } of parsedScripts) {
      if (callsTo(script, 'cd').length < 2 || stopsOnError(run)) continue;
      for (const statements of statementListsIn(script)) {
        const moves = statements.flatMap((statement) => callOf(statement) ?? []).filter(({ name }) => name === 'cd');
        const away = moves.findIndex((move) => !goesBack(move));
        const back = away === -1 ? undefined : moves.slice(away).find(goesBack);
        if (back)
          report({
            at: script.spanOf(back.node),
            subject: programAt(script, back.node),
            message: 'Write `(cd … && …)`, which needs no way back.',
          });
      }
    }
  },
});
