// Shows the diff of all fixes, and makes them if the user agrees.
import { counted } from '../../messages/wording';
import type { FixedFile, Hunk } from '../engine/fix-all';
import { byId, element, fill, onClick, prose } from './dom';
import type { EngineClient } from './engine-client';
import type { Playground } from './playground';

function lineOf(line: string): HTMLElement {
  if (line.startsWith('+')) return element('ins', {}, line);
  return element(line.startsWith('-') ? 'del' : 'span', {}, line);
}

function diffOf({ path, hunks }: FixedFile): HTMLElement[] {
  const hunkOf = ({ line, lines }: Hunk): HTMLElement =>
    element(
      'figure',
      { class: 'code' },
      element('figcaption', {}, `${path}:${line}`),
      element('pre', {}, ...lines.map(lineOf)),
    );
  return hunks.map(hunkOf);
}

export function setUpFixDialog(playground: Playground, engine: EngineClient): void {
  const dialog = byId('fix-dialog', HTMLDialogElement);
  const unsafe = byId('with-unsafe', HTMLInputElement);
  const apply = byId('apply-fixes', HTMLButtonElement);
  let shown: readonly FixedFile[] = [];

  async function refresh(): Promise<void> {
    apply.disabled = true;
    const safety = unsafe.checked ? 'unsafe' : 'safe';
    const answer = await engine.ask({ kind: 'fixAll', draft: playground.draft, safety });
    const { files, fixed } = answer.kind === 'done' ? answer.result : { files: [], fixed: 0 };
    const remark =
      answer.kind === 'failed' ? answer.message : `There is no ${unsafe.checked ? '' : 'safe '}fix to make.`;
    shown = files;
    fill(
      byId('diff', HTMLElement),
      ...(fixed > 0 ? files.flatMap(diffOf) : [element('p', { class: 'empty' }, ...prose(remark))]),
    );
    apply.textContent = fixed > 0 ? `Fix ${counted(fixed, 'finding')}` : 'Fix';
    apply.disabled = fixed === 0;
  }

  onClick('fix-all', () => {
    fill(byId('diff', HTMLElement));
    dialog.showModal();
    return refresh();
  });
  unsafe.addEventListener('change', () => void refresh());
  onClick('apply-fixes', () => {
    dialog.close();
    playground.setFiles(shown.map(({ path, text }) => ({ path, text })));
    byId('findings', HTMLElement).focus({ preventScroll: true });
  });
}
