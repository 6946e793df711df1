// Takes the findings of the past, from a baseline or an older revision, and the linted files of today, and says which
// of today's findings are old ones. It follows files that were moved and stages that went to another file, and notices
// copies. Within one file, `matchFindings` does the work.
import type { Finding } from '../rules/finding';
import type { SourceFile } from '../source/source-file';
import { copyLikeness, likeness, type Profile } from './likeness';
import type { PastFinding, PresentFile } from './match';
import { findMoves, MAX_COMPARISONS } from './moves';
import { hasLeft, pastProfile, pastStages, presentProfile, presentStages, type RuleKey } from './profiles';
import { sectionsOf } from './sketch';

export interface TracedFile extends Pick<PresentFile, 'findings' | 'stages'> {
  readonly source: SourceFile;
}

export interface TraceRequest<Past extends PastFinding> {
  /** By the path that their file had. */
  readonly past: ReadonlyMap<string, readonly Past[]>;
  readonly files: readonly TracedFile[];
  /** Renames that are known already: the old path by the new one. */
  readonly oldPaths?: ReadonlyMap<string, string>;
  readonly isGone: (path: string) => boolean;
  /** Today's text of a file that is not gone, whether or not it is among `files`. */
  readonly sourceOf: (path: string) => SourceFile | undefined;
  readonly ruleKey: RuleKey;
  readonly match: (past: readonly Past[], present: PresentFile) => ReadonlyMap<Finding, Past>;
  /** Whether the findings of a copy are old, as those of its original are. */
  readonly copiesInherit: boolean;
}

/** Where a file of today, or one of its stages, comes from. */
export interface Origin {
  /** The findings of a `copy` are new, and those of an `inheriting-copy` are not. */
  readonly kind: 'moved-file' | 'moved-stage' | 'copy' | 'inheriting-copy';
  readonly path: string;
  readonly from: string;
  /** Of a moved stage, if it has a name. */
  readonly stage?: string | undefined;
}

export interface Trace<Past> {
  /** An inheriting copy is matched with clones, so that it uses up nothing of its original. */
  readonly matches: ReadonlyMap<Finding, Past>;
  readonly origins: readonly Origin[];
}

interface NewFile extends Profile {
  readonly file: TracedFile;
}

class Tracer<Past extends PastFinding> {
  readonly matches = new Map<Finding, Past>();
  readonly origins: Origin[] = [];
  /** The new path of each moved file, by its old one. */
  private readonly newPaths = new Map<string, string>();
  /** The files with findings for which no past has been found yet. */
  private readonly newFiles = new Set<NewFile>();

  constructor(private readonly request: TraceRequest<Past>) {}

  private pastOf(path: string): readonly Past[] {
    return this.request.past.get(path) ?? [];
  }

  private profilesOf(paths: readonly string[]): Profile[] {
    return paths.map((path) => pastProfile(path, this.pastOf(path), this.request.ruleKey));
  }

  private match(past: readonly Past[], present: PresentFile): void {
    for (const [finding, old] of this.request.match(past, present)) this.matches.set(finding, old);
  }

  private follow(from: string, file: TracedFile): void {
    const { path } = file.source;
    this.match(this.pastOf(from), file);
    if (from === path || !this.request.isGone(from)) return;
    this.newPaths.set(from, path);
    if (file.findings.some((finding) => this.matches.has(finding)))
      this.origins.push({ kind: 'moved-file', path, from });
  }

  matchKnownFiles(): void {
    const { past, files, oldPaths, ruleKey } = this.request;
    for (const file of files) {
      const { source, findings } = file;
      const from = oldPaths?.get(source.path) ?? source.path;
      if (past.has(from)) this.follow(from, file);
      else if (findings.length > 0 && past.size > 0)
        this.newFiles.add({ ...presentProfile(source.path, findings, sectionsOf(source), ruleKey), file });
    }
  }

  followMovedFiles(): void {
    if (this.newFiles.size === 0) return;
    const { past, isGone } = this.request;
    const gone = [...past.keys()].filter((path) => !this.newPaths.has(path) && isGone(path));
    for (const [to, from] of findMoves(this.profilesOf(gone), [...this.newFiles])) {
      this.follow(from.path, to.file);
      this.newFiles.delete(to);
    }
  }

  /** As when a Dockerfile is split in two, or two are joined. */
  followMovedStages(): void {
    const { past, files, ruleKey, isGone, sourceOf } = this.request;
    const isNew = (finding: Finding): boolean => !this.matches.has(finding);
    const added = (past.size > 0 ? files : [])
      .filter(({ findings }) => findings.some(isNew))
      .flatMap(({ source, findings }) => presentStages(source, findings, ruleKey))
      .filter(({ findings }) => findings.every(isNew))
      .filter(({ file, name }) => name === undefined || !this.pastOf(file.path).some(({ stage }) => stage === name));
    if (added.length === 0) return;

    const used = new Set(this.matches.values());
    const isUnused = (old: Past): boolean => !used.has(old);
    const unused = [...past].flatMap(([path, findings]) => pastStages(path, findings.filter(isUnused), ruleKey));
    if (unused.length * added.length > MAX_COMPARISONS) return;
    const gone = unused.filter((stage) => {
      // This test comes first, so that few files have to be read.
      if (!added.some((each) => likeness(stage, each) > 0)) return false;
      const path = this.newPaths.get(stage.file) ?? stage.file;
      if (isGone(path)) return true;
      const source = sourceOf(path);
      return source !== undefined && stage.findings.every((old) => hasLeft(old, source));
    });
    for (const [{ file, name, findings }, from] of findMoves(gone, added)) {
      // Without a sketch, only the name shows that it is the same stage.
      const isUnproven = from.sketches.length === 0 && (name === undefined || name !== from.name);
      if (isUnproven || (this.newPaths.get(from.file) ?? from.file) === file.path) continue;
      this.match(from.findings, { findings, stages: [name] });
      this.origins.push({ kind: 'moved-stage', path: file.path, from: from.file, stage: name ?? from.name });
    }
  }

  findCopies(): void {
    const { past, copiesInherit, isGone } = this.request;
    const copies = [...this.newFiles].filter(({ file }) => !file.findings.some((each) => this.matches.has(each)));
    if (copies.length === 0 || copies.length * past.size > MAX_COMPARISONS) return;
    const originals = this.profilesOf([...past.keys()]);
    for (const copy of copies) {
      const scores = originals.map((original) => copyLikeness(original, copy));
      const highest = scores.reduce((left, right) => Math.max(left, right), 0);
      // Of folders that are named for versions, the last is the likeliest original.
      const original = highest > 0 ? originals[scores.lastIndexOf(highest)]?.path : undefined;
      if (original === undefined) continue;
      const from = this.newPaths.get(original) ?? original;
      // If the original is gone, its first copy takes its place, or `prune` would remove what they all inherit.
      if (copiesInherit && isGone(from)) {
        this.follow(original, copy.file);
        continue;
      }
      const clones = this.pastOf(original).map((old) => ({ ...old }));
      if (copiesInherit) this.match(clones, copy.file);
      this.origins.push({ kind: copiesInherit ? 'inheriting-copy' : 'copy', path: copy.path, from });
    }
  }
}

export function traceFindings<Past extends PastFinding>(request: TraceRequest<Past>): Trace<Past> {
  const tracer = new Tracer(request);
  tracer.matchKnownFiles();
  tracer.followMovedFiles();
  tracer.followMovedStages();
  tracer.findCopies();
  return { matches: tracer.matches, origins: tracer.origins };
}
