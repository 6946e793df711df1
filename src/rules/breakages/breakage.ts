// What the rules about builds that break have in common. Each looks at the commands of a build and of its container, in
// the Dockerfile and in the Compose file, and reports a cause once however many commands run into it.
import type { Cause } from '../../image/fact';
import type { Image } from '../../image/image';
import { ImageModel } from '../../image/image-model';
import type { Call, Launch } from '../../image/launch';
import { programIn } from '../../image/programs';
import { code } from '../../messages/wording';
import { groupBy } from '../../source/group-by';
import { cached, memoize } from '../../source/memoize';
import type { Workspace } from '../../workspace/workspace';
import { reportOnce } from '../across-files/report-once';
import { spanOf } from '../edits';
import type { DeclaredBuild, RelatedPlace, Report, Rule } from '../rule';

/** Builds share the launch of a RUN, so what is found in one must not depend on the target, platforms or service. */
export type FindInLaunch = (launch: Launch, model: ImageModel) => readonly Report[];
export type FindInCall = (call: Call, model: ImageModel) => Report | readonly Report[] | undefined;

/** Whether Docker cannot even start the shell that would read the script. */
export function lacksShell({ shell, image }: Launch): boolean {
  return shell !== undefined && programIn(image, shell.program).answer === 'no';
}

/** Asks about each command that is not expected to fail. A report is an error only if that failure is fatal. */
export function inEachCall(find: FindInCall): FindInLaunch {
  return (launch, model) => {
    const reports: Report[] = [];
    for (const call of launch.calls) {
      const found = call.outcome === 'expected' ? undefined : find(call, model);
      if (found === undefined) continue;
      for (const report of [found].flat()) reports.push(call.isFatal ? report : { ...report, isUncertain: true });
    }
    return reports.length > 0 && lacksShell(launch) ? [] : reports;
  };
}

const reportsByFinder = memoize<Launch, Map<FindInLaunch, readonly Report[]>>(() => new Map());

/** One report for each subject of a stage: the first that is certain, or else the first. */
function findAll(launches: readonly Launch[], model: ImageModel, finders: readonly FindInLaunch[]): [Launch, Report][] {
  const found: [Launch, Report][] = [];
  for (const launch of launches) {
    for (const find of finders)
      for (const report of cached(reportsByFinder(launch), find, () => find(launch, model)))
        found.push([launch, report]);
  }
  const groups = groupBy(found, ([{ step }, { subject }]) => `${step?.stage?.index ?? ''} ${subject}`);
  return [...groups.values()].map((group) => group.find(([, report]) => report.isUncertain !== true) ?? group[0]);
}

const imageModels = memoize<DeclaredBuild, Map<Workspace, ImageModel | undefined>>(() => new Map());

function imageModelOf(build: DeclaredBuild, workspace: Workspace): ImageModel | undefined {
  const { invocation } = build;
  const hasCommands = Object.values(invocation.runtime?.written ?? {}).some((command) => command !== undefined);
  const model = hasCommands ? build.model() : undefined;
  return cached(
    imageModels(build),
    workspace,
    () => model && new ImageModel({ ...build.bases, model, invocation, workspace }),
  );
}

/** The `check` and `checkBuilds` of a rule that looks at what is started. */
export function checksOf(...finders: readonly FindInLaunch[]): Required<Pick<Rule, 'check' | 'checkBuilds'>> {
  return {
    check({ image, report }) {
      const launches = [...image.runs, ...image.starts.filter(({ step }) => step !== undefined)];
      for (const [, found] of findAll(launches, image, finders)) report(found);
    },

    checkBuilds({ builds, workspace, report }) {
      const reports = builds.flatMap((build) => {
        const model = imageModelOf(build, workspace);
        const found = model
          ? findAll(
              model.starts.filter(({ step }) => step === undefined),
              model,
              finders,
            )
          : [];
        // The cure lies in the Dockerfile, and a fix edits only the file of its finding.
        return found.map(([{ at }, each]) => ({
          ...each,
          at: { file: at.file, span: spanOf(each.at) },
          fix: undefined,
          invocations: [build.invocation],
        }));
      });
      reportOnce(reports, report);
    },
  };
}

export function relatedTo(cause: Cause | undefined, label: string): RelatedPlace[] {
  return cause ? [{ at: { file: cause.file, span: cause.span }, label }] : [];
}

/** "line 3", or "line 3 of `api/Dockerfile`" from another file. */
export function lineOf({ file, span }: Cause, from: Launch['at']['file']): string {
  return `line ${file.lineAt(span.start)}${file.path === from.path ? '' : ` of ${code(file.path)}`}`;
}

export function nameOfBase({ base }: Image): string {
  return code(base.name);
}
