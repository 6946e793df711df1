import { memoize } from '../../source/memoize';
import { UNKNOWN_MARK, valueOf } from '../../source/value';
import type { Workspace } from '../../workspace/workspace';
import { MACHINE_ROOT, WHOLE_PROJECT } from '../commands/checkout';
import type { Collector, ScriptText } from '../commands/collector';
import { replaced } from '../commands/fill';
import { BUILD_COMMAND } from '../commands/mentions';
import { Outlines } from '../commands/outlines';
import { resolveFiles } from '../commands/resolve-files';
import { newQuota, type Site } from '../commands/site';
import { entriesOf, YamlFiles } from '../commands/yaml-files';
import type { Resolution } from '../resolution';
import { childOf, type YamlNode, type YamlScalar } from '../yaml/nodes';
import { mappedTextOf } from '../yaml/scalar-text';
import { Pipeline, textsOf } from './pipeline';
import { environmentOf, INPUT, matrixOf, variablesOf } from './variables';

const ROOT_FILE = /^\.gitlab-ci\.ya?ml$/;
const KEYWORDS = ['default', 'include', 'spec', 'stages', 'variables', 'workflow'];

/** Many jobs may share a line, through `extends` or `default`. */
const scriptTextOf = memoize((line: YamlScalar): ScriptText & { readonly mentionsBuild: boolean } => {
  const text = replaced(mappedTextOf(line), INPUT, () => UNKNOWN_MARK);
  return { file: line.at.file, text, mentionsBuild: BUILD_COMMAND.test(text.text) };
});

/** The job's own setting, or else the pipeline's default. */
function settingOf(job: YamlNode, key: string, { root }: Pipeline): YamlNode | undefined {
  if (job.kind === 'mapping' && job.entries.has(key)) return childOf(job, key);
  const inherit = childOf(childOf(job, 'inherit'), 'default');
  const isInherited = inherit === undefined || textsOf(inherit).some((text) => text === 'true' || text === key);
  return isInherited ? (childOf(childOf(root, 'default'), key) ?? childOf(root, key)) : undefined;
}

/** Artifacts of earlier jobs, and the cache, are put into the checkout. */
function mayReceiveFiles(job: YamlNode, withArtifacts: readonly YamlNode[], pipeline: Pipeline): boolean {
  const refusals = ['dependencies', 'needs'].map((key) => childOf(job, key));
  const takesArtifacts = !refusals.some((node) => node?.kind === 'list' && node.items.length === 0);
  const hasArtifacts = withArtifacts.some((other) => other !== job);
  return pipeline.hasUnseenParts || settingOf(job, 'cache', pipeline) !== undefined || (takesArtifacts && hasArtifacts);
}

function readPipeline(workspace: Workspace, pipeline: Pipeline, collector: Collector): void {
  const { quota } = pipeline;
  const names = entriesOf(pipeline.root).flatMap(([name]) =>
    name.startsWith('.') || KEYWORDS.includes(name) ? [] : name,
  );
  const jobs = new Map(names.map((name) => [name, pipeline.job(name)]));
  const withArtifacts = [...jobs.values()].flatMap((job) => (job && settingOf(job, 'artifacts', pipeline) ? job : []));
  for (const [name, job] of jobs) {
    if (job === undefined) continue;
    const scripts = [settingOf(job, 'before_script', pipeline), childOf(job, 'script')];
    const lines = scripts.flatMap((script) => (script ? pipeline.linesOf(script) : []));
    const pieces = lines.flatMap((line) => (line?.kind === 'scalar' ? scriptTextOf(line) : []));
    const first = pieces.find(({ mentionsBuild }) => mentionsBuild);
    if (first === undefined) continue;
    const followsChanges = lines.includes(undefined) || mayReceiveFiles(job, withArtifacts, pipeline);
    const isConditional = pipeline.linesOf(childOf(job, 'rules')).some((rule) => childOf(rule, 'exists'));
    for (const matrix of matrixOf(job, pipeline, quota)) {
      const variables = variablesOf(job, matrix, pipeline);
      const values = [...matrix.values()].flatMap(textsOf);
      const places = [job, ...variables.values(), ...lines].flatMap((node) => node?.at.file.path ?? []);
      const site: Site = {
        workspace,
        file: first.file,
        name: values.length === 0 ? name : `${name}: [${values.join(', ')}]`,
        otherFiles: [...new Set([pipeline.path, ...places])],
        checkout: WHOLE_PROJECT,
        folder: valueOf(MACHINE_ROOT),
        environment: environmentOf(variables, quota),
        definitionOf: (variable) => variables.get(variable)?.at,
        followsChanges,
        isConditional: isConditional || !ROOT_FILE.test(pipeline.path),
        quota,
      };
      collector.script(pieces, site);
    }
  }
}

/**
 * The builds of GitLab CI. A file that `.gitlab-ci.yml` does not include is read on its own, since it may be a child
 * pipeline. It may also be meant for other projects, so a Dockerfile that is not here is no fault in it.
 */
export function resolveGitLab(workspace: Workspace, paths: readonly string[]): Resolution {
  const outlines = new Outlines();
  const files = new YamlFiles(workspace, outlines);
  const roots = ['.gitlab-ci.yml', '.gitlab-ci.yaml'].filter((path) => workspace.kindOf(path) === 'file');
  const read = new Set<string>();
  const opened = [...roots, ...paths].flatMap((path) => files.open(path) ?? []);
  return resolveFiles('gitlab', opened, outlines, ({ file: { path } }, collector) => {
    if (read.has(path)) return;
    const pipeline = new Pipeline(files, path, newQuota());
    for (const each of pipeline.paths) read.add(each);
    readPipeline(workspace, pipeline, collector);
  });
}
