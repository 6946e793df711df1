import { code } from '../../../messages/wording';
import { callsIn } from '../../../shell/analysis/calls';
import { isParameter, isPlain, nameOf, partsOf } from '../../../shell/analysis/words';
import { defineRule } from '../../rule';
import { rewrite, spanInside } from '../script-edits';

export const dollarInAssignment = defineRule({
  id: 'shellcheck/SC1066',
  name: 'dollar-in-assignment',
  category: 'reliability',
  severity: 'error',
  hadolintSeverity: 'error',
  summary: 'Assign to a name without `$`.',
  why: 'With `$`, the old value is expanded and the result is run as a program.',
  examples: { bad: 'RUN $mode=fast && echo "$mode"', good: 'RUN mode=fast && echo "$mode"' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const { program } of callsIn(script)) {
        const [target, sign] = partsOf(program);
        if (!isParameter(target) || !isPlain(target) || sign?.type !== 'Literal' || !sign.text.startsWith('='))
          continue;
        const name = nameOf(target);
        report({
          at: script.spanOf(target),
          subject: name,
          message: `Write ${code(`${name}=`)}: an assignment takes no \`$\`.`,
        });
      }
    }
  },
});

export const dollarInLoopName = defineRule({
  id: 'shellcheck/SC1086',
  name: 'dollar-in-loop-name',
  category: 'reliability',
  severity: 'error',
  hadolintSeverity: 'error',
  fixable: 'unsafe',
  fixTitle: 'Remove the `$`',
  summary: 'Name the variable of a loop without `$`.',
  why: 'The shell refuses the loop.',
  examples: {
    bad: 'RUN for $name in a b; do mkdir "$name"; done',
    good: 'RUN for name in a b; do mkdir "$name"; done',
  },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const loop of script.all('For')) {
        const [part] = partsOf(loop.name);
        if (!isParameter(part)) continue;
        const name = nameOf(part);
        report({
          at: script.spanOf(part),
          subject: name,
          message: `Write ${code(`for ${name}`)}, with no \`$\`.`,
          fix: rewrite(script, part, name),
        });
      }
    }
  },
});

export const doubleEqualsAssignment = defineRule({
  id: 'shellcheck/SC1097',
  name: 'double-equals-assignment',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'error',
  summary: 'Assign with one `=`, and compare inside `[ … ]`.',
  why: '`name==value` compares nothing: it assigns `=value`. After a stray `&&`, a pinned package reads like that too.',
  examples: {
    bad: 'RUN pip install flask==3.0.3 && \\\n    redis==5.0.8',
    good: 'RUN pip install flask==3.0.3 \\\n    redis==5.0.8',
  },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const assignment of script.all('Assignment')) {
        const { name, text } = assignment;
        if (!text.startsWith(`${name}==`)) continue;
        report({
          at: spanInside(script, assignment, name.length, 2),
          subject: name,
          message: `Write one \`=\`, or compare inside \`[ … ]\`: this gives ${code(name)} a value that starts with \`=\`.`,
        });
      }
    }
  },
});
