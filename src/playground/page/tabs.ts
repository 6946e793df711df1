import { counted } from '../../messages/wording';
import type { Draft } from '../draft';
import type { ReviewedFinding } from '../engine/review';
import { button, byId, element, fill } from './dom';

/** `findings` have the worst first, and that one gives the colour. */
export function countBadge(findings: readonly ReviewedFinding[]): HTMLElement | undefined {
  const [worst] = findings;
  const label = counted(findings.length, 'finding');
  return worst && element('span', { class: `count ${worst.severity}`, 'aria-label': label }, String(findings.length));
}

function indexAfter(key: string, index: number, count: number): number | undefined {
  const moves: Record<string, number> = {
    ArrowLeft: index + count - 1,
    ArrowRight: index + 1,
    Home: 0,
    End: count - 1,
  };
  const moved = moves[key];
  return moved === undefined ? undefined : moved % count;
}

export function showTabs(
  { files }: Draft,
  openPath: string,
  findings: readonly ReviewedFinding[],
  onOpen: (path: string) => void,
): void {
  const list = byId('tabs', HTMLElement);
  const hadFocus = list.contains(document.activeElement);
  const tabs = files.map(({ path }, index) => {
    const isOpen = path === openPath;
    const tab = button(
      { role: 'tab', 'aria-selected': String(isOpen), 'aria-controls': 'editor', tabindex: isOpen ? '0' : '-1' },
      () => onOpen(path),
      path,
      countBadge(findings.filter((finding) => finding.path === path)),
    );
    tab.addEventListener('keydown', (event) => {
      const next = files[indexAfter(event.key, index, files.length) ?? -1];
      if (next === undefined) return;
      event.preventDefault();
      onOpen(next.path);
    });
    return tab;
  });
  fill(list, ...tabs);
  const open = tabs[files.findIndex(({ path }) => path === openPath)];
  if (hadFocus) open?.focus();
  else if (open && open.offsetLeft + open.offsetWidth > list.clientWidth) list.scrollLeft = open.offsetLeft;
}
