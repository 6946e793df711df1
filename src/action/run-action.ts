import { resolve } from 'node:path';
import { causeOf } from '../messages/user-error';
import { counted } from '../messages/wording';
import { renderingIn, writeReports } from '../node/deliver';
import { lint } from '../node/lint';
import { EXIT } from '../pipeline/exit-codes';
import type { LintResult } from '../pipeline/result';
import { type Diagnostic, diagnosticsOf } from '../report/diagnostics';
import { render } from '../report/formats';
import { ANNOTATIONS_PER_LEVEL, workflowCommand } from '../report/github';
import type { RenderOptions } from '../report/options';
import { defaultShow, shownEntries } from '../report/shown';
import { annotate } from './annotations';
import { ApiFeatures } from './api-features';
import { checkoutMismatch, inspectCheckout, permalinkBase } from './checkout';
import { changedPathsInClone } from './clone';
import { readEvent } from './event';
import { MAX_COMMENT_BYTES } from './github/comment';
import { deliverResults, hadolintModeOf } from './hadolint-mode';
import { type Inputs, parseInputs } from './inputs';
import { lintOptionsOf, projectOf } from './lint-options';
import { outputsOf } from './outputs';
import { reportFilesOf, type Runtime, unreachableReports } from './report-files';
import { hasSummary, log, readInput, setOutputs, writeSummary } from './runner';

const API_INPUTS = ['only-new', 'comment', 'suggestions', 'upload-sarif'] as const;

/** A failure that no finding explains. */
function failuresOf({ exitCode, stale }: LintResult, inputs: Inputs): string[] {
  if (exitCode === EXIT.noFiles) {
    return [
      'No Dockerfile, Bake file or Compose file was found. Check out the repository first, or set `allow-empty: true`.',
    ];
  }
  if (!inputs['fail-on-stale'] || stale.length === 0) return [];
  const count = counted(stale.length, 'stale entry', 'stale entries');
  return [`The baseline has ${count}. Run \`dockerlint baseline prune\`, and commit the file.`];
}

async function publish(api: ApiFeatures, result: LintResult, inputs: Inputs, rendering: RenderOptions): Promise<void> {
  if (inputs.comment) {
    await api.comment({
      key: `${inputs['sarif-category']}\n${inputs['working-directory']}`,
      markdown: render('markdown', result, { ...rendering, maxBytes: MAX_COMMENT_BYTES }),
      isWorthStarting: shownEntries(result, rendering.show).shown.length > 0 || result.exitCode !== EXIT.clean,
    });
  }
  if (inputs.suggestions) await api.suggest(result);
  if (inputs['upload-sarif']) await api.upload(result, render('sarif', result, rendering));
}

/** Gives a warning if it fails: the verdict does not depend on the summary. */
async function summarize(result: LintResult, rendering: RenderOptions): Promise<string[]> {
  try {
    await writeSummary(render('markdown', result, rendering));
    return [];
  } catch (error) {
    return [`The job summary was not written: ${causeOf(error)}`];
  }
}

/** One run of the step. Gives its exit code, or rejects with a `UserError` for a bad input, config or baseline. */
export async function runAction(runtime: Runtime): Promise<number> {
  const inputs = parseInputs(readInput);
  const workspace = resolve(process.env.GITHUB_WORKSPACE ?? '.');
  const project = projectOf(inputs, workspace);
  const event = readEvent(process.env);
  const checkout = await inspectCheckout(project, event);
  const api = new ApiFeatures(inputs['github-token'], event, checkout, project);

  const ownOptions = lintOptionsOf(inputs, project);
  const hadolint = await hadolintModeOf(inputs, ownOptions, project.cwd);
  const options = hadolint?.options ?? ownOptions;
  const everything = await lint(options);
  const result = inputs['only-new'] ? await api.onlyNew(everything, options) : everything;
  // hadolint-action shows every finding, in the order of the files.
  const show = inputs.show ?? (hadolint ? undefined : defaultShow(result, options));
  const forPeople: RenderOptions = { show, showSetting: 'show:', statistics: inputs.statistics };
  log(render('text', result, forPeople));

  const failures = failuresOf(result, inputs);
  const warnings = [...(hadolint?.warnings ?? [])];
  const mismatch = checkoutMismatch(event, checkout);
  if (mismatch !== undefined) warnings.push(`The pull request was not linted: ${mismatch}.`);
  const rendering = (): RenderOptions => ({
    ...renderingIn(project),
    category: inputs['sarif-category'],
    permalinkBase: permalinkBase(event, checkout),
    title: mismatch === undefined ? undefined : '⚠️ dockerlint did not lint this pull request',
    notes: [...failures, ...api.warnings, ...warnings],
  });

  const reports = reportFilesOf(inputs, workspace, runtime);
  warnings.push(...unreachableReports(reports, runtime));
  writeReports(workspace, reports, result, rendering());
  const { results, warnings: aboutResults } = deliverResults(result, hadolint);
  warnings.push(...aboutResults);
  setOutputs({ ...outputsOf(result, reports), results });

  await publish(api, result, inputs, { ...rendering(), ...forPeople });
  const wantsSummary = inputs.summary && hasSummary();
  if (wantsSummary) warnings.push(...(await summarize(result, { ...rendering(), ...forPeople })));

  const diagnostics = [
    ...failures.map((message): Diagnostic => ({ level: 'error', message })),
    ...[...api.warnings, ...warnings].map((message): Diagnostic => ({ level: 'warning', message })),
    ...diagnosticsOf(result),
  ];
  for (const { level, message } of diagnostics) log(workflowCommand(level, [message], { title: 'dockerlint' }));
  if (inputs.annotations) {
    const { shown } = shownEntries(result, show);
    // Which files have changed matters only if GitHub may lack room for some annotations.
    const mustChoose = shown.length + diagnostics.length > ANNOTATIONS_PER_LEVEL;
    let changedPaths = mustChoose ? await changedPathsInClone(project, event, checkout) : undefined;
    if (mustChoose && API_INPUTS.some((name) => inputs[name])) changedPaths ??= await api.changedPaths();
    log(
      annotate(result, shown, { diagnostics, changedPaths, elsewhere: wantsSummary ? 'the job summary' : 'the log' }),
    );
  }
  // hadolint has one exit code for every kind of failure.
  return hadolint ? Math.min(result.exitCode, EXIT.findings) : result.exitCode;
}
