import { code } from '../../../messages/wording';
import { type Call, pipesIn } from '../../../shell/analysis/calls';
import type { Script } from '../../../shell/script';
import { wordSet } from '../../../source/word-set';
import { defineRule } from '../../rule';
import { programAt } from '../subjects';

const IGNORES_INPUT = wordSet(`
  alias basename cd chgrp chmod chown cp du echo export false kill ln ls mv printf pwd rm rmdir set sleep touch trap
  true ulimit uname
`);

function ignoresInput(script: Script, call: Call): boolean {
  if (!IGNORES_INPUT.has(call.name)) return false;
  const asks = ['cp', 'ln', 'mv', 'rm'].includes(call.name) && call.hasFlag('-i', '-I', '--interactive');
  const namesInput = call.texts.some((text) => /\/dev\/(?:stdin|fd)|=-$/.test(text));
  const startsReader = /\$\(|`/.test(script.textOf(call.node));
  return !asks && !namesInput && !startsReader;
}

export const lsIntoGrep = defineRule({
  id: 'shellcheck/SC2010',
  name: 'ls-into-grep',
  category: 'reliability',
  severity: 'style',
  hadolintSeverity: 'warning',
  summary: 'Choose files with a pattern or with find, not with `ls | grep`.',
  why: 'The output of `ls` is meant for people, and it may alter unusual names.',
  examples: { bad: 'RUN ls /opt | grep jdk', good: 'RUN find /opt -maxdepth 1 -name "*jdk*"' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const { from, to } of pipesIn(script)) {
        if (from?.name !== 'ls' || to?.name !== 'grep') continue;
        report({
          at: script.spanOf(from.program),
          subject: programAt(script, from.program),
          message: 'Use a pattern or `find`: `ls | grep` fails on unusual file names.',
        });
      }
    }
  },
});

export const lsIntoPipe = defineRule({
  id: 'shellcheck/SC2012',
  name: 'ls-into-pipe',
  category: 'reliability',
  severity: 'style',
  hadolintSeverity: 'info',
  summary: 'List files for another program with find.',
  why: 'The output of `ls` is meant for people, and it may alter unusual names.',
  examples: { bad: 'RUN ls /plugins | wc -l', good: 'RUN find /plugins -mindepth 1 -maxdepth 1 | wc -l' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const { from, to } of pipesIn(script)) {
        if (from?.name !== 'ls' || from.isExternal || from.hasFlag('-N') || to?.name === 'grep' || to?.name === 'xargs')
          continue;
        report({
          at: script.spanOf(from.program),
          subject: programAt(script, from.program),
          message: 'Use `find`: the output of `ls` is not meant to be parsed.',
        });
      }
    }
  },
});

export const findIntoXargs = defineRule({
  id: 'shellcheck/SC2038',
  name: 'find-into-xargs',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'warning',
  summary: 'Pass file names from find to xargs with `-print0` and `-0`.',
  why: 'Otherwise xargs splits names at spaces, and stops at a quote in one.',
  examples: { bad: 'RUN find /app -name "*.map" | xargs rm', good: 'RUN find /app -name "*.map" -exec rm {} +' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const { from, to } of pipesIn(script)) {
        if (from?.name !== 'find' || to?.name !== 'xargs' || to.hasFlag('-0', '--null', '-d', '--delimiter')) continue;
        if (from.texts.includes('-print0') || from.texts.includes('-printf')) continue;
        report({
          at: script.spanOf(from.program),
          subject: programAt(script, from.program),
          message: 'Use `-print0 | xargs -0` or `-exec … +`: xargs splits names at spaces.',
        });
      }
    }
  },
});

export const pipeIntoNonReader = defineRule({
  id: 'shellcheck/SC2216',
  name: 'pipe-into-non-reader',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'warning',
  summary: 'Pipe only into a command that reads its input.',
  why: 'The output is lost, and so is a failure of the first command. Mostly `||`, `&&` or `xargs` was meant.',
  examples: { bad: 'RUN make check | true', good: 'RUN make check || true' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const { from, to } of pipesIn(script)) {
        if (to === undefined || !ignoresInput(script, to)) continue;
        report({
          at: script.spanOf(to.program),
          subject: programAt(script, to.program),
          message: `${code(to.name)} does not read its input. Did you mean \`||\`, \`&&\` or \`xargs\`?`,
          // `yes | cp a b` is harmless: it answers a prompt that never comes.
          isMinor: from?.name === 'yes',
        });
      }
    }
  },
});
