import type { Variable } from '../../model/scope';
import { maskValue } from '../../rules/secrets/masking';
import { groupBy } from '../../source/group-by';
import { UNKNOWN_MARK } from '../../source/value';
import type { ModelledBuild } from '../project/builds';
import type { EditorProject } from '../project/editor-project';
import type { Mention } from '../structure/names';
import { originOf, variableAt } from '../structure/variables';
import { buildNames, codeSpan, firstFew, linkTo } from './markup';

function valueText({ name, value }: Variable): string {
  if (value === undefined) return 'no value';
  if (value.isPrivate) return 'a value from an env file, which is not shown';
  if (value.shape === UNKNOWN_MARK) return 'not known before the build';
  return value.shape === '' ? 'empty' : codeSpan(maskValue(name, value.shape).replaceAll(UNKNOWN_MARK, '…'));
}

function originText(project: EditorProject, { invocation, model }: ModelledBuild, variable: Variable): string {
  const arg = variable.kind === 'env' ? undefined : invocation.args.get(variable.name);
  const given = arg?.at ?? arg?.nameAt;
  if (given) return `, set in ${linkTo(project, given)}`;
  const span = originOf(model, variable);
  if (!span) return '';
  const link = linkTo(project, { file: model.dockerfile.file, span });
  if (variable.kind === 'env') return `, set in ${link}`;
  return variable.value?.exact === undefined ? `, declared in ${link}` : `, the default in ${link}`;
}

/** The variable's value under each build, and where that is set. Builds that agree share a line. */
export function describeVariable(
  project: EditorProject,
  builds: readonly ModelledBuild[],
  mention: Mention,
): string | undefined {
  const found = builds.flatMap((build) => {
    const variable = variableAt(build.model, mention);
    return variable ? [{ ...build, variable, text: valueText(variable) + originText(project, build, variable) }] : [];
  });
  if (!found[0]) return undefined;
  const lines = [...groupBy(found, ({ text }) => text)].map(([text, group]) => {
    const names = buildNames(group.map(({ invocation }) => invocation));
    return names === '' ? `- ${text}` : `- ${names}: ${text}`;
  });
  const keyword = { arg: 'ARG', env: 'ENV', predefined: 'Predefined' }[found[0].variable.kind];
  return [`**${keyword}** ${codeSpan(mention.name)}`, '', ...firstFew(lines)].join('\n');
}
