import type { MappedText } from '../../source/mapped-text';
import { cached } from '../../source/memoize';
import { basename, dirname } from '../../source/posix-path';
import type { SourceFile } from '../../source/source-file';
import { UNKNOWN_MARK, valueOf } from '../../source/value';
import { loadSource } from '../../workspace/load-source';
import type { Workspace } from '../../workspace/workspace';
import { withExtraFlags, wordsIn } from '../commands/build-command';
import type { Collector } from '../commands/collector';
import { replaced } from '../commands/fill';
import { logicalLines, outlineOf, textOf } from '../commands/lines';
import { Outlines } from '../commands/outlines';
import { resolveFiles } from '../commands/resolve-files';
import { plainSite } from '../commands/site';
import type { Written } from '../commands/written';
import { plainBuild } from '../commands/written-build';
import type { Resolution } from '../resolution';

/** The values of a systemd unit by `Section.Key`. An empty one drops those before it, and `%h` and its kin are unknown. */
function readUnit(lines: readonly MappedText[]): Map<string, MappedText[]> {
  const values = new Map<string, MappedText[]>();
  let section = '';
  for (const line of lines) {
    section = /^\s*\[(\w+)\]/.exec(line.text)?.[1] ?? section;
    const [head, name] = /^\s*(\w+)\s*=/.exec(line.text) ?? [];
    if (head === undefined) continue;
    const value = replaced(line.slice(head.length), /\\\n|%./g, ([token]) => {
      if (token === '%%') return '%';
      return token.startsWith('%') ? UNKNOWN_MARK : ' ';
    }).trim();
    if (value.text === '') values.delete(`${section}.${name}`);
    else cached(values, `${section}.${name}`, () => []).push(value);
  }
  return values;
}

/** `SetWorkingDirectory` gives the context: `unit`, `file` or a path from the unit. */
function contextOf(setting: Written | undefined, dockerfile: Written | undefined): Written | undefined {
  const word = setting?.value.shape.toLowerCase();
  if (setting && word === 'unit') return { ...setting, value: valueOf('.') };
  return word === 'file' ? dockerfile && { ...dockerfile, value: valueOf(dirname(dockerfile.value.shape)) } : setting;
}

function readQuadlet(workspace: Workspace, file: SourceFile, collector: Collector): void {
  const site = plainSite(workspace, file, basename(file.path).replace(/\.build$/i, ''), dirname(file.path));
  // Each word is taken apart on its own.
  site.quota.spend(file.text.length / 4);
  const lines = logicalLines(textOf(file));
  const unit = readUnit(lines);
  const written = ({ text, span }: Pick<MappedText, 'text' | 'span'>): Written => ({
    value: valueOf(text),
    at: { file, span },
  });
  const all = (key: string): MappedText[] => unit.get(`Build.${key}`) ?? [];
  const last = (key: string): Written | undefined => all(key).map(written).at(-1);
  const words = (key: string): Written[] => all(key).flatMap(wordsIn).map(written);
  const dockerfile = last('File');
  const context = contextOf(last('SetWorkingDirectory'), dockerfile);
  // That is a folder on the host where the unit is installed.
  if (context === undefined || unit.has('Service.WorkingDirectory')) return;
  const build = {
    ...plainBuild('buildah', (last('ImageTag') ?? context).at, context),
    dockerfile,
    target: last('Target'),
    args: words('BuildArg'),
    labels: words('Label'),
    secrets: words('Secret'),
    platforms: all('Arch').map((arch) => written({ text: `linux/${arch.text}`, span: arch.span })),
    tags: all('ImageTag').map(written),
  };
  collector.outlines.add(file, outlineOf(lines, []));
  collector.build(withExtraFlags(build, all('PodmanArgs').flatMap(wordsIn)), site);
}

/** The builds of Podman's `.build` units. */
export function resolveQuadlets(workspace: Workspace, paths: readonly string[]): Resolution {
  const files = paths
    .map((path) => loadSource(workspace, path))
    .flatMap((loaded) => (loaded.kind === 'text' ? loaded : []));
  return resolveFiles('quadlet', files, new Outlines(), ({ file }, collector) =>
    readQuadlet(workspace, file, collector),
  );
}
