import type { Workspace } from '../../workspace/workspace';
import type { BuildKind } from '../build-kind';
import type { Resolution } from '../resolution';
import type { Collector } from './collector';
import { Outlines } from './outlines';
import { resolveFiles } from './resolve-files';
import { type YamlFile, YamlFiles } from './yaml-files';

/** For a source whose files are YAML or JSON, and are each read on their own. */
export function resolveYamlFiles(
  kind: BuildKind,
  workspace: Workspace,
  paths: readonly string[],
  read: (workspace: Workspace, yaml: YamlFile, collector: Collector) => void,
): Resolution {
  const outlines = new Outlines();
  const files = new YamlFiles(workspace, outlines);
  const opened = paths.flatMap((path) => files.open(path) ?? []);
  return resolveFiles(kind, opened, outlines, (yaml, collector) => read(workspace, yaml, collector));
}
