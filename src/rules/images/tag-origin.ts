// `FROM node:${VERSION}` is not where a tag has to change. This follows the variable to the place that gives its value.
import type { Word } from '../../dockerfile/nodes';
import { declarationsOf } from '../../model/declarations';
import type { Step } from '../../model/model';
import type { Location } from '../../source/source-file';
import type { Build } from '../context';

/** One ARG's default may be another ARG, and so on. */
const MAX_HOPS = 5;

const VARIABLE = /\$\{[^}]*\}|\$\w+/g;

/** The one variable that decides the tag: it stands in the tag, or for the whole last part of the name. */
function variableForTag(step: Step, word: Word): string | undefined {
  const lastPart = word.text.replace(VARIABLE, '$').replaceAll('"', '').split('/').at(-1) ?? '';
  const hasTag = lastPart.includes(':');
  const deciding = lastPart.slice(lastPart.indexOf(':') + 1);
  const isSole = hasTag ? deciding.split('$').length === 2 : deciding === '$';
  const reference = isSole ? step.references(word).at(-1) : undefined;
  return reference?.hasFallback ? undefined : reference?.name;
}

/** Undefined if the word holds its tag itself, or if a flag gives it. */
export function originOfTag(build: Build, step: Step, word: Word, hops = MAX_HOPS): Location | undefined {
  const { invocation, model } = build;
  const name = hops > 0 ? variableForTag(step, word) : undefined;
  const variable = name === undefined ? undefined : step.state.variables.get(name);
  if (variable?.kind !== 'arg') return undefined;
  const given = invocation.args.get(variable.name);
  if (given) return given.writtenAt ?? given.at;
  const declaration = declarationsOf(model)
    .get(variable.name)
    ?.find(({ span }) => span.start === variable.span?.start);
  if (!declaration?.value) return undefined;
  const own = { file: model.dockerfile.file, span: declaration.value.span };
  return originOfTag(build, declaration.step, declaration.value, hops - 1) ?? own;
}
