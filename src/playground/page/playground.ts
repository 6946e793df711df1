// The state of the page: the draft, the open tab, and what the engine last said. Every change of the draft goes
// through here, and is linted after a short pause.
import { type Draft, type DraftFile, textOf, withFiles } from '../draft';
import type { Review, ReviewedFinding } from '../engine/review';
import { byId } from './dom';
import { Editor } from './editor';
import type { EngineClient } from './engine-client';
import { type Place, showFailure, showFindings, showInvitation } from './findings';
import { keepChanged } from './keeping';
import { showScore } from './score';
import { StagePicture } from './stages';
import { showTabs } from './tabs';

const TYPING_PAUSE_MILLISECONDS = 150;

export class Playground {
  readonly #editor = new Editor(byId('editor', HTMLElement), (file) => this.takeEdit(file));
  readonly #stages = new StagePicture((place) => this.reveal(place));
  #draft: Draft;
  #openPath = '';
  #review: Review | undefined;
  /** The draft that `#review` is about. Its places mean nothing in any other. */
  #reviewed: Draft | undefined;
  #isLinting = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly engine: EngineClient,
    draft: Draft,
  ) {
    this.#draft = draft;
    this.showDraft(draft);
  }

  get draft(): Draft {
    return this.#draft;
  }

  get openPath(): string {
    return this.#openPath;
  }

  /** Opens the first file if the draft has none at `path`. */
  showDraft(draft: Draft, path = this.#openPath): void {
    this.#draft = draft;
    this.open(path);
    this.lintAfter(0);
  }

  /** For a change that the user made, which a reload must not lose. */
  setDraft(draft: Draft, path?: string): void {
    keepChanged(draft);
    this.showDraft(draft, path);
  }

  setFiles(files: readonly DraftFile[], path?: string): void {
    this.setDraft(withFiles(this.#draft, files), path);
  }

  private takeEdit(file: DraftFile): void {
    if (textOf(this.#draft, file.path) === file.text) return;
    this.#draft = withFiles(this.#draft, [file]);
    keepChanged(this.#draft);
    this.lintAfter(TYPING_PAUSE_MILLISECONDS);
  }

  private open(path: string): void {
    const { files } = this.#draft;
    const file = files.find((each) => each.path === path) ?? files[0];
    if (file === undefined) return;
    this.#openPath = file.path;
    this.#editor.show(file);
    this.showOpenFile();
  }

  private reveal(place: Place): void {
    this.open(place.path);
    this.#editor.reveal(place);
  }

  private fix({ path, fix }: ReviewedFinding): void {
    if (fix === undefined || this.#reviewed !== this.#draft) return;
    this.open(path);
    this.#editor.apply(fix);
    // The button that has the focus is about to go.
    const list = byId('findings', HTMLElement);
    if (list.contains(document.activeElement)) list.focus({ preventScroll: true });
  }

  private lintAfter(milliseconds: number): void {
    byId('findings', HTMLElement).ariaBusy = 'true';
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.lint(), milliseconds);
  }

  /** An answer about an older draft is dropped, and the present one is linted in its place. */
  private async lint(): Promise<void> {
    if (this.#isLinting) return;
    const draft = this.#draft;
    const isBlank = draft.files.every(({ text }) => text.trim() === '');
    this.#isLinting = true;
    const answer = isBlank ? undefined : await this.engine.ask({ kind: 'review', draft });
    this.#isLinting = false;
    if (draft !== this.#draft) return this.lint();

    this.#reviewed = draft;
    this.#review = answer?.kind === 'done' ? answer.result : undefined;
    if (answer === undefined) showInvitation();
    else if (answer.kind === 'failed') showFailure(answer.message);
    else showFindings(answer.result, { reveal: (place) => this.reveal(place), fix: (finding) => this.fix(finding) });
    byId('findings', HTMLElement).ariaBusy = 'false';
    this.showOpenFile();
  }

  /** Updates all that depends on which tab is open. */
  private showOpenFile(): void {
    const { findings = [], dockerfiles = [] } = this.#review ?? {};
    const isOpen = ({ path }: { readonly path: string }): boolean => path === this.#openPath;
    showTabs(this.#draft, this.#openPath, findings, (path) => this.open(path));
    byId('format', HTMLButtonElement).disabled = !dockerfiles.some(isOpen);
    byId('whole', HTMLInputElement).checked = this.#draft.isWhole;
    if (this.#reviewed !== this.#draft) return;
    this.#editor.mark(findings.filter(isOpen), (finding) => this.fix(finding));
    const dockerfile = dockerfiles.find(isOpen) ?? dockerfiles[0];
    byId('scored-file', HTMLElement).textContent = dockerfile && dockerfiles.length > 1 ? ` of ${dockerfile.path}` : '';
    showScore(dockerfile);
    this.#stages.show(dockerfile, findings);
  }
}
