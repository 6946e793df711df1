import { didYouMean } from '../../messages/nearest';
import { code, listed } from '../../messages/wording';
import { stagesInheriting, withAncestors } from '../../model/lineage';
import { isStep, type Step } from '../../model/model';
import { couldEqual } from '../../source/value';
import { defineRule } from '../rule';
import { labelEntries } from './label-entries';

const OWNER_SCHEMA = 'label-schema:\n  owner: text\n';

function maySet(step: Step, label: string): boolean {
  return (
    isStep(step, 'LABEL') &&
    !step.isTrigger &&
    step.instruction.pairs.some(({ key }) => couldEqual(step.expand(key), label))
  );
}

export const missingLabel = defineRule({
  id: 'hadolint/DL3049',
  name: 'missing-label',
  category: 'maintainability',
  severity: 'info',
  hadolintSeverity: 'info',
  summary: 'Give each image the labels of the config’s `label-schema`.',
  why: 'Your team’s tools rely on them. A label counts if the stage inherits it, or if the build adds it, as with `labels` in a Compose file. A missing label is reported on each stage where you could add it.',
  examples: { bad: 'LABEL team=shop', good: 'LABEL owner=shop', files: { '.hadolint.yaml': OWNER_SCHEMA } },
  fold: (labels) => `Add the labels ${listed(labels.map(code))}, which the schema requires.`,

  check(context) {
    const { invocation, model, policy, report } = context;
    if (policy.labelSchema.size === 0 || (invocation.kind !== 'dockerfile' && invocation.incomplete.has('labels')))
      return;
    const images = context.image.imageStages;
    for (const label of policy.labelSchema.keys()) {
      if (invocation.labels.has(label)) continue;
      const labelled = stagesInheriting(model, (step) => maySet(step, label));
      // A base that also serves an image with the label is not the place to add it.
      const shared = withAncestors(images.filter((stage) => labelled.has(stage)));
      for (const stage of withAncestors(images)) {
        if (stage.from === undefined || labelled.has(stage) || shared.has(stage)) continue;
        const { keyword } = stage.from.instruction;
        report({
          at: keyword,
          group: keyword,
          subject: label,
          message: `Add the label ${code(label)}, which the schema requires.`,
        });
      }
    }
  },
});

export const superfluousLabel = defineRule({
  id: 'hadolint/DL3050',
  name: 'superfluous-label',
  category: 'maintainability',
  severity: 'info',
  hadolintSeverity: 'info',
  summary: 'Use only the labels of the schema.',
  why: 'With strict labels turned on, any other key is taken for a mistake.',
  examples: {
    bad: 'LABEL owner=shop team=shop',
    good: 'LABEL owner=shop',
    files: { '.hadolint.yaml': `${OWNER_SCHEMA}strict-labels: true\n` },
  },
  fold: (labels) => `Remove the labels ${listed(labels.map(code))}: the schema does not have them.`,

  check({ steps, policy: { labelSchema, strictLabels }, report }) {
    if (!strictLabels) return;
    for (const { step, key, name } of steps('LABEL').flatMap(labelEntries)) {
      if (name === undefined || labelSchema.has(name)) continue;
      report({
        at: key,
        group: step.instruction,
        subject: name,
        message: `Remove the label ${code(name)}: the schema does not have it.${didYouMean(name, [...labelSchema.keys()])}`,
      });
    }
  },
});

export const emptyLabel = defineRule({
  id: 'hadolint/DL3051',
  name: 'empty-label',
  category: 'maintainability',
  severity: 'warning',
  hadolintSeverity: 'warning',
  summary: 'Give each label of the schema a value.',
  why: 'An empty label tells its readers no more than a missing one.',
  examples: { bad: 'LABEL owner=""', good: 'LABEL owner=shop', files: { '.hadolint.yaml': OWNER_SCHEMA } },

  check({ steps, policy: { labelSchema }, report }) {
    for (const { step, span, name, value } of steps('LABEL').flatMap(labelEntries)) {
      if (name === undefined || !labelSchema.has(name) || step.expand(value).exact !== '') continue;
      const message = `Give the label ${code(name)} a value: the schema requires one.`;
      report({ at: span, subject: name, message });
    }
  },
});
