// Where a draft outlives the page: in a share link, and in the browser tab's own storage. Only “Share” writes the
// address, since what stands there also goes into the browser's history.
import { type Draft, draftFromJson, draftToJson, problemWithFiles } from '../draft';
import { fromFragment, isShareFragment, toFragment } from '../share-link';
import { toast } from './toast';

const STORAGE_KEY = 'dockerlint-draft';

/** A browser may refuse storage, or have no room left. The page then only forgets at a reload. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

export function storedDraft(): Draft | undefined {
  return draftFromJson(withStorage((storage) => storage.getItem(STORAGE_KEY)) ?? '');
}

/** The link in the address is outdated now, and would win at a reload. */
export function keepChanged(draft: Draft): void {
  withStorage((storage) => storage.setItem(STORAGE_KEY, draftToJson(draft)));
  if (location.hash !== '') history.replaceState(null, '', location.pathname + location.search);
}

export async function linkedDraft(): Promise<Draft | undefined> {
  if (!isShareFragment(location.hash)) return undefined;
  const draft = await fromFragment(location.hash);
  if (draft === undefined) toast('This link cannot be opened. It may have been cut short when it was copied.');
  return draft;
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

export async function share(draft: Draft): Promise<void> {
  const problem = problemWithFiles(draft.files);
  if (problem !== undefined) {
    toast(problem);
    return;
  }
  history.replaceState(null, '', await toFragment(draft));
  const where = (await copy(location.href)) ? 'Link copied.' : 'The link is in the address bar.';
  toast(`${where} It holds the text of every tab, so mind any secrets.`);
}
