// The dialogs that add a file, and that rename or remove one.
import { type DraftFile, problemWithPath, textOf } from '../draft';
import { STARTERS } from '../samples';
import { button, byId, element, fill, onClick } from './dom';
import { openFiles } from './open-files';
import type { Playground } from './playground';

/** The browser keeps the form open, and says why, until the path is one that a file can have. */
function onPathGiven(input: HTMLInputElement, others: () => readonly DraftFile[], use: (path: string) => void): void {
  input.addEventListener('input', () => input.setCustomValidity(''));
  input.form?.addEventListener('submit', (event) => {
    const path = input.value.trim();
    input.setCustomValidity(problemWithPath(path, others())?.replaceAll('`', '') ?? '');
    if (input.reportValidity()) use(path);
    else event.preventDefault();
  });
}

function showWithPath(dialog: HTMLDialogElement, input: HTMLInputElement, path: string): void {
  input.value = path;
  input.setCustomValidity('');
  dialog.showModal();
}

export function setUpAddDialog(playground: Playground): void {
  const dialog = byId('add-dialog', HTMLDialogElement);
  const input = byId('new-path', HTMLInputElement);
  const picker = byId('picker', HTMLInputElement);
  const add = ({ path, text }: DraftFile): void => {
    dialog.close();
    playground.setFiles([{ path, text: textOf(playground.draft, path) ?? text }], path);
  };
  const starters = STARTERS.map((starter) =>
    button(
      { class: 'button' },
      () => add(starter),
      element('strong', {}, starter.title),
      element('small', {}, starter.path),
    ),
  );
  fill(byId('starters', HTMLElement), ...starters);
  onClick('add-file', () => showWithPath(dialog, input, ''));
  onPathGiven(
    input,
    () => playground.draft.files,
    (path) => add({ path, text: '' }),
  );
  onClick('pick-files', () => picker.click());
  picker.addEventListener('change', () => {
    dialog.close();
    void openFiles(playground, [...(picker.files ?? [])]);
    picker.value = '';
  });
}

export function setUpRenameDialog(playground: Playground): void {
  const dialog = byId('rename-dialog', HTMLDialogElement);
  const input = byId('other-path', HTMLInputElement);
  const others = (): DraftFile[] => playground.draft.files.filter(({ path }) => path !== playground.openPath);
  onClick('rename-file', () => {
    byId('remove-file', HTMLButtonElement).disabled = others().length === 0;
    showWithPath(dialog, input, playground.openPath);
  });
  onPathGiven(input, others, (path) => {
    const { draft, openPath } = playground;
    const files = draft.files.map((file) => (file.path === openPath ? { ...file, path } : file));
    playground.setDraft({ ...draft, files }, path);
  });
  onClick('remove-file', () => {
    dialog.close();
    playground.setDraft({ ...playground.draft, files: others() });
  });
}
