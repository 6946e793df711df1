// One CodeMirror view for all tabs. Each file keeps its own cursor and undo history while another is shown.
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { syntaxHighlighting } from '@codemirror/language';
import { type Diagnostic, lintGutter, nextDiagnostic, previousDiagnostic, setDiagnostics } from '@codemirror/lint';
import { EditorState, type Text } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import type { Region, SuggestedFix } from '../../pipeline/result';
import type { DraftFile } from '../draft';
import type { ReviewedFinding } from '../engine/review';
import { languageOf } from '../languages/language-of';
import { element, prose } from './dom';
import { editorTheme, markOf } from './editor-theme';

function rangeOf(doc: Text, { line, column, endLine, endColumn }: Region): { from: number; to: number } {
  const offsetOf = (number: number, place: number): number =>
    number > doc.lines ? doc.length : Math.min(doc.line(number).from + place - 1, doc.line(number).to);
  return { from: offsetOf(line, column), to: offsetOf(endLine, endColumn) };
}

/** To type over coloured text, Chromium would make an inline style, which the content security policy reports. */
function typeOverSelection({ inputType, data }: InputEvent, view: EditorView): boolean {
  if (inputType !== 'insertText' || data === null || view.state.selection.main.empty) return false;
  view.dispatch(view.state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
  return true;
}

export class Editor {
  readonly #view: EditorView;
  readonly #hidden = new Map<string, EditorState>();
  #path = '';
  /** CodeMirror knows only lines. A script with CRLF is a finding, so the endings must survive. */
  #lineEnding = '\n';

  constructor(
    host: HTMLElement,
    private readonly onEdit: (file: DraftFile) => void,
  ) {
    // In a shadow root CodeMirror needs no `<style>` element, which the content security policy would refuse.
    const root = host.attachShadow({ mode: 'open' });
    this.#view = new EditorView({ root, parent: root });
  }

  /** Shows this file. If its text is not what the editor last had, undo brings that back. */
  show({ path, text }: DraftFile): void {
    const view = this.#view;
    if (path !== this.#path) {
      this.#hidden.set(this.#path, view.state);
      view.setState(this.#hidden.get(path) ?? this.stateFor({ path, text }));
      this.#path = path;
    }
    this.#lineEnding = text.includes('\r\n') ? '\r\n' : '\n';
    const { doc } = view.state;
    const insert = view.state.toText(text);
    if (!insert.eq(doc)) view.dispatch({ changes: { from: 0, to: doc.length, insert } });
  }

  /** The findings must be those of the text that is shown. */
  mark(findings: readonly ReviewedFinding[], onFix: (finding: ReviewedFinding) => void): void {
    const { state } = this.#view;
    const diagnostics = findings.map((finding): Diagnostic => {
      const { severity, message, label, fix } = finding;
      return {
        ...rangeOf(state.doc, finding),
        severity: markOf(severity),

        source: label,
        message,
        renderMessage: () => element('span', {}, ...prose(message)),
        actions: fix && [{ name: fix.title.replaceAll('`', ''), apply: () => onFix(finding) }],
      };
    });
    this.#view.dispatch(setDiagnostics(state, diagnostics));
  }

  reveal(region: Region): void {
    const { from, to } = rangeOf(this.#view.state.doc, region);
    this.#view.focus();
    this.#view.dispatch({
      selection: { anchor: from, head: to },
      effects: EditorView.scrollIntoView(from, { y: 'center' }),
    });
  }

  apply({ edits }: SuggestedFix): void {
    const changes = edits.map((edit) => ({ ...rangeOf(this.#view.state.doc, edit), insert: edit.text }));
    this.#view.dispatch({ changes, userEvent: 'fix' });
  }

  private stateFor({ path, text }: DraftFile): EditorState {
    return EditorState.create({
      doc: text,
      extensions: [
        lintGutter(),
        lineNumbers(),
        history(),
        highlightActiveLine(),
        highlightSpecialChars(),
        placeholder('Paste or drop a file here.'),
        // Tab is left alone, so that it moves the focus on.
        keymap.of([...defaultKeymap, ...historyKeymap, { key: 'F8', run: nextDiagnostic, shift: previousDiagnostic }]),
        languageOf(path) ?? [],
        syntaxHighlighting(classHighlighter),
        editorTheme,
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': `The text of ${path}` }),
        EditorView.domEventHandlers({
          beforeinput: typeOverSelection,
          // A dropped file becomes a tab. CodeMirror would insert its text.
          drop: ({ dataTransfer }) => (dataTransfer?.files.length ?? 0) > 0,
        }),
        EditorView.updateListener.of(({ docChanged, state: { doc } }) => {
          if (docChanged) this.onEdit({ path, text: doc.sliceString(0, doc.length, this.#lineEnding) });
        }),
      ],
    });
  }
}
