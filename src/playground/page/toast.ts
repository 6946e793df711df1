import { byId, fill, prose } from './dom';

const SHOWN_MILLISECONDS = 7000;

let timer: ReturnType<typeof setTimeout> | undefined;

/** Shows a sentence at the foot of the page for a while. Screen readers speak it. */
export function toast(message: string): void {
  const box = byId('toast', HTMLElement);
  fill(box, ...prose(message));
  clearTimeout(timer);
  timer = setTimeout(() => fill(box), SHOWN_MILLISECONDS);
}
