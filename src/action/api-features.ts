import { listed } from '../messages/wording';
import { EXIT } from '../pipeline/exit-codes';
import { lint } from '../node/lint';
import { type LintOptions, varFilesOf } from '../pipeline/options';
import type { LintResult } from '../pipeline/result';
import { type DiskProject, toWorkspacePath } from '../node/disk-project';
import { type Checkout, checkoutMismatch } from './checkout';
import type { WorkflowEvent } from './event';
import { baseRevisionOf } from './github/base-revision';
import { type Difference, differenceOf, filesOfPullRequest } from './github/changed-files';
import { type Client, connect } from './github/client';
import { uploadSarif } from './github/code-scanning';
import { putComment, type StickyComment } from './github/comment';
import { FeatureError, type Permission } from './github/failures';
import { postReview } from './github/review';
import { suggestionsFor } from './suggestions';

type Feature = 'only-new' | 'comment' | 'suggestions' | 'upload-sarif';

/** The opt-in features that call GitHub's API. None of them rejects for what GitHub does: that becomes a warning. */
export class ApiFeatures {
  #client: Promise<Client> | undefined;
  #difference: Promise<Difference> | undefined;
  readonly #failures: string[] = [];
  readonly #denied = new Map<Feature, { readonly permission: Permission; readonly answer: string }>();

  constructor(
    private readonly token: string | undefined,
    private readonly event: WorkflowEvent,
    private readonly checkout: Checkout,
    private readonly project: DiskProject,
  ) {}

  /** What did not work so far. A read-only token is one warning, however many features it stops. */
  get warnings(): string[] {
    if (this.#denied.size === 0) return [...this.#failures];
    const quoted = (names: Iterable<string>): string => listed([...new Set(names)].map((name) => `\`${name}\``));
    const denials = [...this.#denied.values()];
    const answers = [...new Set(denials.map(({ answer }) => answer))];
    const denial =
      `Skipped ${quoted(this.#denied.keys())}: the token lacks ${quoted(denials.map(({ permission }) => permission))}. ` +
      'Add that to the `permissions` of the job. A pull request from a fork always has a read-only token. ' +
      `${answers.join('. ')}.`;
    return [...this.#failures, denial];
  }

  /** `result` without what the base had too; or all of it, with a warning, if the base cannot be had. */
  async onlyNew(result: LintResult, options: LintOptions): Promise<LintResult> {
    if (result.summary.total === 0) return result;
    const varFiles = varFilesOf(options).map((file) => toWorkspacePath(this.project, file));
    const used = new Set([...result.files.map(({ path }) => path), ...varFiles]);
    const narrowed = await this.attempt('only-new', async (client) => {
      const since = await baseRevisionOf(client, await this.difference(client), this.project, used);
      return lint({ ...options, since });
    });
    return narrowed ?? result;
  }

  async comment(comment: StickyComment): Promise<void> {
    const { change } = this.event;
    if (change.kind !== 'pull-request') return;
    const markdown = `${comment.markdown}\n<sub>Linted at ${change.head}.</sub>\n`;
    await this.attempt('comment', (client) => putComment(client, change, { ...comment, markdown }));
  }

  async suggest(result: LintResult): Promise<void> {
    const { change } = this.event;
    const fixable = result.files.filter(({ violations }) => violations.some(({ fix }) => fix));
    if (change.kind !== 'pull-request' || fixable.length === 0) return;
    await this.attempt('suggestions', async (client) => {
      const changed = new Map((await filesOfPullRequest(client, change)).map((file) => [file.filename, file]));
      const suggestions = fixable.flatMap((file) => {
        const changedFile = changed.get(file.path);
        return changedFile ? suggestionsFor(file, changedFile) : [];
      });
      await postReview(client, change, suggestions);
    });
  }

  async upload({ exitCode, failures }: LintResult, sarif: string): Promise<void> {
    await this.attempt('upload-sarif', (client) => {
      if (failures.length > 0 || exitCode === EXIT.noFiles) {
        throw new FeatureError('the run is incomplete, and code scanning would close the alerts that it lacks');
      }
      return uploadSarif(client, this.checkout, sarif);
    });
  }

  /** Undefined if GitHub does not tell. That is worth no warning, as it only orders the annotations. */
  async changedPaths(): Promise<ReadonlySet<string> | undefined> {
    try {
      return new Set((await this.difference(await this.client())).files.map(({ filename }) => filename));
    } catch (error) {
      if (error instanceof FeatureError) return undefined;
      throw error;
    }
  }

  private client(): Promise<Client> {
    return (this.#client ??= connect(this.token, this.event.repository));
  }

  private difference(client: Client): Promise<Difference> {
    return (this.#difference ??= differenceOf(client, this.event, this.checkout));
  }

  private async attempt<Result>(
    feature: Feature,
    work: (client: Client) => Promise<Result>,
  ): Promise<Result | undefined> {
    try {
      // An upload names the commit that was linted. Every other feature speaks of the pull request.
      if (feature !== 'upload-sarif' && checkoutMismatch(this.event, this.checkout) !== undefined) {
        throw new FeatureError('the pull request is not checked out');
      }
      return await work(await this.client());
    } catch (error) {
      if (!(error instanceof FeatureError)) throw error;
      this.record(feature, error);
      return undefined;
    }
  }

  private record(feature: Feature, { message, missing }: FeatureError): void {
    if (feature === 'only-new') {
      const cause = missing ? `the token lacks the permission \`${missing}\`. ${message}` : message;
      this.#failures.push(`All findings are reported, not \`only-new\`: ${cause}.`);
    } else if (missing) this.#denied.set(feature, { permission: missing, answer: message });
    else this.#failures.push(`Skipped \`${feature}\`: ${message}.`);
  }
}
