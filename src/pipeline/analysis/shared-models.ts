// The models of one Dockerfile's builds. Builds with the same settings share a model. Those that differ only in what the
// Dockerfile never mentions, such as their target, share its stages.
import type { Settings } from '../../config/settings';
import type { Dockerfile } from '../../dockerfile/nodes';
import { publishedIn, type RegistryAnswers } from '../../image/registry/job-answers';
import type { Invocation } from '../../invocations/invocation';
import { settingsOf } from '../../invocations/standalone';
import { buildModel } from '../../model/build-model';
import type { BuildModel, BuildSettings } from '../../model/model';
import { onStagesOf } from '../../model/stage-graph';
import { cached } from '../../source/memoize';
import { hasCustomRules, isMentioned } from './alike-builds';

const FROM_PLATFORMS = ['TARGETPLATFORM', 'TARGETOS', 'TARGETARCH', 'TARGETVARIANT'];

function keyOf(settings: BuildSettings): string {
  return JSON.stringify({ ...settings, args: [...settings.args], namedContexts: [...settings.namedContexts] });
}

/** The same for builds that give a Dockerfile the same args, target, platforms and contexts. */
export function settingsKey(invocation: Invocation): string {
  return keyOf(settingsOf(invocation));
}

function stagesKey(settings: BuildSettings, { file }: Dockerfile): string {
  const { args, target, platforms } = settings;
  return keyOf({
    ...settings,
    args: new Map([...args].filter(([name]) => isMentioned(name, file))),
    target: isMentioned('TARGETSTAGE', file) ? target : undefined,
    platforms: FROM_PLATFORMS.some((name) => isMentioned(name, file)) ? platforms : [],
  });
}

/** The returned function throws only `LimitError`. */
export function modelMaker(
  dockerfile: Dockerfile,
  settings: Settings,
  registryAnswers: RegistryAnswers | undefined,
): (invocation: Invocation) => BuildModel {
  const publishedOf: BuildSettings['publishedOf'] = registryAnswers && ((image) => publishedIn(registryAnswers, image));
  const sharesStages = !hasCustomRules(settings);
  const models = new Map<string, BuildModel>();
  const graphs = new Map<string, BuildModel[]>();

  function make(build: BuildSettings): BuildModel {
    const alike = sharesStages ? cached(graphs, stagesKey(build, dockerfile), () => []) : [];
    for (const graph of alike) {
      const shared = onStagesOf(graph, build);
      if (shared) return shared;
    }
    const model = buildModel(dockerfile, build);
    alike.push(model);
    return model;
  }

  return (invocation) =>
    cached(models, settingsKey(invocation), () => make({ ...settingsOf(invocation), publishedOf }));
}
