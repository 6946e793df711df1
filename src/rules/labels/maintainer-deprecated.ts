import { stagesInheriting } from '../../model/lineage';
import { isStep, type Step } from '../../model/model';
import { type Edit, replace } from '../edits';
import { casedLike } from '../formatting';
import { hadolintTwin } from '../hadolint-twin';
import { defineRule } from '../rule';
import { labelEntries } from './label-entries';

const AUTHORS = 'org.opencontainers.image.authors';

function setsAuthors(step: Step): boolean {
  return isStep(step, 'LABEL') && labelEntries(step).some(({ name }) => name === AUTHORS);
}

function maintainerFix({ instruction: { keyword, author, span } }: Step<'MAINTAINER'>): Edit | undefined {
  const name = /^"[^"]*"$/.test(author.text) ? author.text.slice(1, -1) : author.text;
  // LABEL would expand these, and how to escape them depends on the file's escape character.
  if (/[$\\`]/.test(name)) return undefined;
  const quote = ['"', "'"].find((mark) => !name.includes(mark));
  if (quote === undefined) return undefined;
  const label = casedLike(keyword, 'LABEL');
  return replace(span, `${label} ${AUTHORS}=${quote}${name}${quote}`);
}

export const maintainerDeprecated = defineRule({
  id: 'buildkit/MaintainerDeprecated',
  name: 'maintainer-deprecated',
  category: 'maintainability',
  severity: 'info',
  summary: 'Name the author in a label, not with `MAINTAINER`.',
  why: '`MAINTAINER` is deprecated, and registries and scanners read the label.',
  examples: {
    bad: 'MAINTAINER platform@example.com',
    good: 'LABEL org.opencontainers.image.authors="platform@example.com"',
  },
  fixable: 'unsafe',
  fixTitle: 'Replace MAINTAINER with a label',

  check({ model, steps, report }) {
    if (steps('MAINTAINER').length === 0) return;
    const labelled = stagesInheriting(model, setsAuthors);
    for (const step of steps('MAINTAINER')) {
      // Of two labels with one key, the later replaces the earlier.
      const hasLabel = step.stage !== undefined && labelled.has(step.stage);
      const advice = hasLabel
        ? `Remove this, and add the name to the label \`${AUTHORS}\``
        : `Use \`LABEL ${AUTHORS}="…"\``;
      report({
        at: step.instruction.keyword,
        subject: 'MAINTAINER',
        message: `${advice}: MAINTAINER is deprecated.`,
        fix: hasLabel ? undefined : maintainerFix(step),
      });
    }
  },
});

export const noMaintainer = hadolintTwin(maintainerDeprecated, {
  id: 'hadolint/DL4000',
  name: 'no-maintainer',
  hadolintSeverity: 'error',
});
