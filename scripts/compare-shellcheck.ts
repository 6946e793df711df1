// Measures how far the built-in shell checks agree with a real ShellCheck on the Dockerfiles in a folder.
// Usage: npx tsx scripts/compare-shellcheck.ts FOLDER [--list] [--program PATH]

import { parseArgs } from 'node:util';
import { parseDockerfile } from '../src/dockerfile/parse';
import { compareText } from '../src/messages/compare';
import { lint } from '../src/node/lint';
import type { LintOptions } from '../src/pipeline/options';
import { SHELL_RULES } from '../src/rules/catalogue/shell';
import { groupBy } from '../src/source/group-by';
import { lastIndexStartingBy } from '../src/source/span';

/** A line on which a code is reported. */
interface Hit {
  readonly rule: string;
  /** The two tools may point at different lines of one RUN, so they are compared by the RUN. */
  readonly run: string;
  readonly description: string;
}

async function hitsIn(cwd: string, options: LintOptions): Promise<Hit[]> {
  const select = SHELL_RULES.map(({ id }) => id);
  const { files } = await lint({
    ...options,
    cwd,
    select,
    config: false,
    baseline: false,
    directives: false,
    standalone: true,
  });
  return files.flatMap(({ path, source, violations }) => {
    const starts = parseDockerfile(source).instructions.map(({ span }) => source.lineAt(span.start));
    const hits = violations
      .filter(({ rule }) => select.includes(rule))
      .flatMap(({ rule, line, related }) => [line, ...related.map((other) => other.line)].map((at) => ({ rule, at })))
      .map(({ rule, at }) => ({
        rule,
        run: `${rule} ${path} ${lastIndexStartingBy(starts, at, (start) => start)}`,
        description: `${rule} ${path}:${at}: ${source.lineText(at).trim()}`,
      }));
    return [...new Map(hits.map((hit) => [hit.description, hit])).values()];
  });
}

/** The hits for which the other side has none left in the same RUN. */
function unmatched(hits: readonly Hit[], others: readonly Hit[]): Hit[] {
  const othersByRun = groupBy(others, ({ run }) => run);
  const shared = new Set(others.map(({ description }) => description));
  return [...groupBy(hits, ({ run }) => run)].flatMap(([run, ofRun]) => {
    const excess = ofRun.length - (othersByRun.get(run)?.length ?? 0);
    return ofRun.filter(({ description }) => !shared.has(description)).slice(0, Math.max(0, excess));
  });
}

function share(all: readonly Hit[], missed: readonly Hit[]): string {
  const count = all.length - missed.length;
  return `${count} of ${all.length} (${((100 * count) / (all.length || 1)).toFixed(1)}%)`;
}

async function compare(folder: string, program: string, lists: boolean): Promise<void> {
  const ours = await hitsIn(folder, {});
  const theirs = await hitsIn(folder, { shellcheck: program });
  const [onlyOurs, onlyTheirs] = [unmatched(ours, theirs), unmatched(theirs, ours)];
  const rules = [...new Set([...ours, ...theirs].map(({ rule }) => rule))].sort(compareText);
  const rows = rules.map((rule) => {
    const count = (hits: readonly Hit[]): number => hits.filter((hit) => hit.rule === rule).length;
    return [
      rule,
      { ours: count(ours), theirs: count(theirs), onlyOurs: count(onlyOurs), onlyTheirs: count(onlyTheirs) },
    ];
  });
  console.table(Object.fromEntries(rows));
  console.log(`Ours that ShellCheck has too: ${share(ours, onlyOurs)}`);
  console.log(`ShellCheck's that we have too: ${share(theirs, onlyTheirs)}`);
  if (!lists) return;
  for (const { description } of onlyOurs) console.log(`only ours   ${description}`);
  for (const { description } of onlyTheirs) console.log(`only theirs ${description}`);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { list: { type: 'boolean', default: false }, program: { type: 'string', default: 'shellcheck' } },
});
const [folder] = positionals;
if (folder === undefined) {
  console.error('Usage: compare-shellcheck.ts FOLDER [--list] [--program PATH]');
  process.exitCode = 2;
} else {
  void compare(folder, values.program, values.list);
}
