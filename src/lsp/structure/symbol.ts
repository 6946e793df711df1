// The stage or variable under the cursor, with all that mentions it: in the Dockerfile, and in the files that build it.
import type { Dockerfile } from '../../dockerfile/nodes';
import { parseDockerfile } from '../../dockerfile/parse';
import type { LintRun } from '../../pipeline/run';
import { uniqueBy } from '../../source/group-by';
import { memoize } from '../../source/memoize';
import { type Location, SourceFile } from '../../source/source-file';
import { isAt } from '../open-document';
import { isDockerfile, type ModelledBuild, modelledBuilds } from '../project/builds';
import type { ProjectFile } from '../project/editor-project';
import { type BuildSetting, placeKey, settingsIn } from './build-settings';
import { type Mention, mentionAt, mentionsOf } from './names';
import { variableAt } from './variables';

export interface NamedSymbol {
  /** The place under the cursor. */
  readonly at: Location;
  readonly kind: Mention['kind'];
  readonly name: string;
  readonly mentions: readonly (Mention & Location)[];
  readonly settings: readonly BuildSetting[];
  readonly definitions: readonly Location[];
}

export const dockerfileOf = memoize(({ document, path }: ProjectFile) =>
  parseDockerfile(new SourceFile(path, document.source.text)),
);

type Name = Pick<Mention, 'kind' | 'name'>;

function placedMentions(dockerfile: Dockerfile, name: Name): (Mention & Location)[] {
  return mentionsOf(dockerfile, name).map((mention) => ({ ...mention, file: dockerfile.file }));
}

function settingsNamed(builds: readonly ModelledBuild[], { kind, name }: Name): BuildSetting[] {
  const all = builds.flatMap(({ invocation }) => settingsIn(invocation));
  return uniqueBy(
    all.filter((each) => each.kind === kind && each.name === name),
    ({ at }) => placeKey(at),
  );
}

async function symbolInDockerfile(run: LintRun, file: ProjectFile, offset: number): Promise<NamedSymbol | undefined> {
  const dockerfile = dockerfileOf(file);
  const mention = mentionAt(dockerfile, offset);
  if (!mention) return undefined;
  const builds = await modelledBuilds(run);
  const mentions = placedMentions(dockerfile, mention);
  const declarations = mentions.filter(({ isDeclaration }) => isDeclaration);
  const [build] = builds;
  const isUse = mention.kind === 'variable' && !mention.isDeclaration;
  const inForce = build && isUse ? variableAt(build.model, mention)?.span : undefined;
  const definition = declarations.find(({ span }) => span.start === inForce?.start) ?? declarations[0];
  return {
    at: { file: dockerfile.file, span: mention.span },
    kind: mention.kind,
    name: mention.name,
    mentions,
    settings: settingsNamed(builds, mention),
    definitions: definition ? [definition] : [],
  };
}

/** Several builds may share one setting, and each may have another Dockerfile. */
async function symbolInBuildFile(
  run: LintRun,
  { path }: ProjectFile,
  offset: number,
): Promise<NamedSymbol | undefined> {
  const isAtCursor = ({ at }: BuildSetting): boolean => at.file.path === path && isAt(offset, at.span);
  const found = (await modelledBuilds(run)).flatMap(({ invocation, model: { dockerfile } }) =>
    settingsIn(invocation)
      .filter(isAtCursor)
      .map((setting) => {
        const source = invocation.dockerfile;
        const mentions = placedMentions(dockerfile, setting).map((each) =>
          source.kind === 'inline'
            ? { ...each, file: source.file, span: source.content.spanOf(each.span.start, each.span.end) }
            : each,
        );
        return { setting, mentions };
      }),
  );
  if (!found[0]) return undefined;
  const { setting } = found[0];
  const definitions = found.flatMap(({ mentions }) => mentions.find(({ isDeclaration }) => isDeclaration) ?? []);
  const mentions = found.flatMap((each) => each.mentions);
  return {
    ...setting,
    mentions: uniqueBy(mentions, placeKey),
    settings: [setting],
    definitions: uniqueBy(definitions, placeKey),
  };
}

export function symbolAt(run: LintRun, file: ProjectFile, offset: number): Promise<NamedSymbol | undefined> {
  return isDockerfile(file) ? symbolInDockerfile(run, file, offset) : symbolInBuildFile(run, file, offset);
}
