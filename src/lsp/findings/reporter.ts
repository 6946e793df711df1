// Keeps the editor's findings up to date. An editor either asks for them (pull) or is sent them (push), never both:
// it would show each one twice.
import type { ClientCapabilities, Connection, Diagnostic } from 'vscode-languageserver';
import type { Projects } from '../project/projects';
import type { Preferences } from '../settings';
import { diagnosticsOf } from './diagnostics';
import { HalfTyped } from './half-typed';
import { verdictOn, type Verdict } from './verdict';

/** The edited file is linted at once. The other open files wait for a pause in the typing. */
const PAUSE_MILLISECONDS = 150;

export class Reporter {
  /** What was last pushed for each document. */
  readonly #sent = new Map<string, string>();
  readonly #underWay = new Set<string>();
  readonly #halfTyped = new HalfTyped();
  #loggedNotes: ReadonlySet<string> = new Set();
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly client: ClientCapabilities,
    private readonly projects: Projects,
    private readonly preferences: () => Preferences,
  ) {}

  get #pulls(): boolean {
    return this.client.textDocument?.diagnostic !== undefined;
  }

  async pull(uri: string): Promise<Diagnostic[]> {
    const verdict = await this.#currentVerdict(uri);
    return verdict ? diagnosticsOf(verdict, this.preferences()) : [];
  }

  edited(uri: string): void {
    if (!this.#pulls) void this.#push(uri);
    if (this.projects.files.length > 1) this.refreshAll();
  }

  saved(uri: string): void {
    this.#halfTyped.forget(uri);
    this.refreshAll();
  }

  closed(uri: string): void {
    this.#halfTyped.forget(uri);
    if (this.#sent.delete(uri)) void this.connection.sendDiagnostics({ uri, diagnostics: [] });
    this.refreshAll();
  }

  refreshAll(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#refreshNow(), PAUSE_MILLISECONDS);
  }

  async #refreshNow(): Promise<void> {
    const timer = this.#timer;
    if (!this.#pulls) {
      // A later change has set a new timer, which starts the round again.
      for (const { document } of this.projects.files) if (this.#timer === timer) await this.#push(document.uri);
    } else if (this.client.workspace?.diagnostics?.refreshSupport) {
      await this.connection.languages.diagnostics.refresh();
    }
  }

  async #push(uri: string): Promise<void> {
    // Work that is under way starts again after a change, and so covers this one too.
    if (this.#underWay.has(uri)) return;
    this.#underWay.add(uri);
    const verdict = await this.#currentVerdict(uri).finally(() => this.#underWay.delete(uri));
    if (!verdict) return;
    const { version } = verdict.file.document;
    const report = { uri, version, diagnostics: diagnosticsOf(verdict, this.preferences()) };
    const text = JSON.stringify(report);
    if (this.#sent.get(uri) === text) return;
    this.#sent.set(uri, text);
    await this.connection.sendDiagnostics(report);
  }

  async #currentVerdict(uri: string): Promise<Verdict | undefined> {
    const verdict = await this.projects.fileAt(uri)?.project.work(uri, verdictOn);
    if (verdict?.notes.length) {
      for (const note of verdict.notes) if (!this.#loggedNotes.has(note)) this.connection.console.warn(note);
      this.#loggedNotes = new Set(verdict.notes);
    }
    return verdict && this.#halfTyped.withoutSideEffects(verdict);
  }
}
