import { dirname } from '../../source/posix-path';
import type { SourceFile } from '../../source/source-file';
import type { Workspace } from '../../workspace/workspace';
import type { Collector } from '../commands/collector';
import { BUILD_COMMAND } from '../commands/mentions';
import { plainSite } from '../commands/site';
import { entriesOf, YamlFiles } from '../commands/yaml-files';
import { childOf } from '../yaml/nodes';
import { mappedTextOf } from '../yaml/scalar-text';

/** JSON is YAML too, and the YAML reader keeps positions. */
export function readPackageJson(workspace: Workspace, file: SourceFile, collector: Collector): void {
  const root = new YamlFiles(workspace, collector.outlines).open(file.path)?.roots[0];
  const scripts = childOf(root, 'scripts');
  const site = plainSite(workspace, file, '', dirname(file.path));
  for (const [name, node] of entriesOf(scripts)) {
    if (node.kind !== 'scalar' || !BUILD_COMMAND.test(node.text ?? '')) continue;
    const followsChanges = childOf(scripts, `pre${name}`) !== undefined || name.startsWith('post');
    collector.script([{ file, text: mappedTextOf(node) }], { ...site, name, followsChanges });
  }
}
