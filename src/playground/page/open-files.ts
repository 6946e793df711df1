// Turns files from the user's device into tabs.
import { code } from '../../messages/wording';
import { decode } from '../../source/encoding';
import { LIMITS } from '../../source/limits';
import { type DraftFile, problemWithFiles, withFiles } from '../draft';
import { SAMPLES } from '../samples';
import type { Playground } from './playground';
import { toast } from './toast';

/** A browser tells only a file's name, and a workflow counts only in its folder. */
function pathFor(name: string, text: string): string {
  const isWorkflow = /\.ya?ml$/.test(name) && /^jobs:/m.test(text) && /^["']?on["']?:/m.test(text);
  return isWorkflow ? `.github/workflows/${name}` : name;
}

/** Gives the reason if the file cannot be opened. */
async function read(file: File): Promise<DraftFile | string> {
  const refusal = (cause: string): string => `Cannot open ${code(file.name)}: ${cause}.`;
  if (file.size > LIMITS.playgroundBytes) return refusal(`it is larger than ${LIMITS.playgroundBytes / 1024} KB`);
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (bytes === undefined) return refusal('it is a folder, or cannot be read');
  const text = decode(new Uint8Array(bytes))?.text;
  return text === undefined ? refusal('it is not text') : { path: pathFor(file.name, text), text };
}

export async function openFiles(playground: Playground, chosen: readonly File[]): Promise<void> {
  const outcomes = await Promise.all(chosen.map(read));
  const files = outcomes.filter((outcome) => typeof outcome !== 'string');
  const { draft } = playground;
  // A sample that nobody has touched gives way to the user's own Dockerfile.
  const isSample = SAMPLES.some((sample) => sample.draft === draft);
  const replacesAll = isSample && files.some(({ path }) => path === 'Dockerfile');
  const opened = withFiles(replacesAll ? { ...draft, files: [] } : draft, files);
  const tooMuch = problemWithFiles(opened.files);
  const problem = tooMuch ?? outcomes.find((outcome) => typeof outcome === 'string');
  if (problem !== undefined) toast(problem);
  if (tooMuch === undefined && files[0]) playground.setDraft(opened, files[0].path);
}

export function acceptDroppedFiles(playground: Playground): void {
  const { classList } = document.body;
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    classList.add('dropping');
  });
  addEventListener('dragleave', () => classList.remove('dropping'));
  addEventListener('drop', (event) => {
    classList.remove('dropping');
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    void openFiles(playground, [...event.dataTransfer.files]);
  });
}
