import { code } from '../../../messages/wording';
import { type Call, callAround } from '../../../shell/analysis/calls';
import { isPromptVariable } from '../../../shell/analysis/usage';
import { dialectOf } from '../../../shell/dialect';
import type { NodeOf } from '../../../shell/nodes';
import type { Script } from '../../../shell/script';
import { memoize } from '../../../source/memoize';
import { defineRule } from '../../rule';
import { programAt } from '../subjects';

const LOOKS_EXPANDED = /\$(?:\{?\w+\}?|[{(])|`[^`]+`/;
/** In sed, `$` is the last line, and a command letter follows it. */
const SED_ADDRESS = /\$(?:\{(?!\w{2,}\})|[acdipqrsw](?![A-Za-z]))/;
/** Programs that take text in which `$` has a meaning of their own. */
const READS_DOLLAR =
  /^(?:alias|[gmn]?awk|docker|dpkg-query|envsubst|eval|jq|perl[\d.]*|php|podman|rename|Rscript|ruby|ssh|su|sudo|trap|unset|xprop|yq)$/;
const WRAPPERS = /^(?:chroot|doas|env|exec|find|gosu|nice|nohup|su-exec|timeout|xargs)$/;

const readsDollar = memoize(({ name, texts }: Call): boolean => {
  if (name === 'git') return texts[0] === 'filter-branch' || texts.includes('foreach');
  if (name === '[' || name === 'test') return texts.includes('-v');
  const programs = WRAPPERS.test(name) ? texts : [name];
  return programs.some((program) => READS_DOLLAR.test(program) || dialectOf(program) !== undefined);
});

function isMeantLiterally(script: Script, node: NodeOf<'SingleQuoted'>): boolean {
  const word = script.parentOf(node);
  const owner = word && script.parentOf(word);
  if (owner?.type === 'Assignment' && isPromptVariable(owner.name)) return true;
  if (owner?.type === 'TestUnary') return owner.operator === '-v';
  const call = callAround(script, node);
  return call !== undefined && (call.name === 'sed' ? SED_ADDRESS.test(node.value) : readsDollar(call));
}

export const singleQuotedExpansion = defineRule({
  id: 'shellcheck/SC2016',
  name: 'single-quoted-expansion',
  category: 'reliability',
  severity: 'off',
  hadolintSeverity: 'info',
  summary: 'Use double quotes where a variable should expand.',
  why:
    'Between single quotes `$` is plain text. The rule is off by default because a Dockerfile mostly means just ' +
    'that, when it writes a profile or a config file.',
  examples: {
    bad: "ARG VERSION\nRUN echo 'version=$VERSION' > /etc/app",
    good: 'ARG VERSION\nRUN echo "version=$VERSION" > /etc/app',
  },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const node of script.all('SingleQuoted')) {
        const expansion = LOOKS_EXPANDED.exec(node.value)?.[0];
        if (expansion === undefined || isMeantLiterally(script, node)) continue;
        // A password hash looks like `$6$salt$…`, so only a name in capitals is repeated.
        const name = /^\$\{?([A-Z_]{2,})\}?$/.exec(expansion)?.[1];
        report({
          at: script.spanOf(node),
          subject: name === undefined ? programAt(script, node) : `${programAt(script, node)} $${name}`,
          message: `Use double quotes if ${name === undefined ? 'this' : code(`$${name}`)} should expand: single quotes keep it as text.`,
        });
      }
    }
  },
});
