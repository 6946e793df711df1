// Starts the playground, and connects the page's controls to it.
import { textOf } from '../draft';
import { OPENING_SAMPLE, SAMPLES } from '../samples';
import { byId, onClick } from './dom';
import { EngineClient } from './engine-client';
import { setUpAddDialog, setUpRenameDialog } from './file-dialogs';
import { setUpFixDialog } from './fix-dialog';
import { linkedDraft, share, storedDraft } from './keeping';
import { acceptDroppedFiles } from './open-files';
import { Playground } from './playground';
import { toast } from './toast';

/** The bundle of engine/worker.ts, which scripts/site/ puts in. */
declare const WORKER_SOURCE: string;

function offerSamples(playground: Playground): void {
  const choice = byId('samples', HTMLSelectElement);
  choice.append(...SAMPLES.map(({ title }) => new Option(title)));
  choice.addEventListener('change', () => {
    const sample = SAMPLES.find(({ title }) => title === choice.value);
    if (sample) playground.setDraft(sample.draft, sample.draft.files[0]?.path);
  });
  // Choosing the same sample again must bring it back.
  choice.addEventListener('blur', () => (choice.selectedIndex = 0));
}

async function formatOpenFile(playground: Playground, engine: EngineClient): Promise<void> {
  const { draft, openPath: path } = playground;
  const answer = await engine.ask({ kind: 'format', draft, path });
  if (answer.kind === 'failed') toast(answer.message);
  else if (answer.result === textOf(draft, path)) toast('This file is formatted already.');
  else if (playground.draft === draft) playground.setFiles([{ path, text: answer.result }]);
}

async function start(): Promise<void> {
  const engine = new EngineClient(WORKER_SOURCE);
  const playground = new Playground(engine, (await linkedDraft()) ?? storedDraft() ?? OPENING_SAMPLE.draft);
  offerSamples(playground);
  acceptDroppedFiles(playground);
  setUpAddDialog(playground);
  setUpRenameDialog(playground);
  setUpFixDialog(playground, engine);
  onClick('format', () => formatOpenFile(playground, engine));
  onClick('share', () => share(playground.draft));
  const whole = byId('whole', HTMLInputElement);
  whole.addEventListener('change', () => playground.setDraft({ ...playground.draft, isWhole: whole.checked }));
  addEventListener('hashchange', () => void linkedDraft().then((draft) => draft && playground.showDraft(draft)));
}

void start();
