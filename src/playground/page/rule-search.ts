// Narrows the index of rules as the user types. Without scripts, the index is simply complete.
import { counted } from '../../messages/wording';
import { byId } from './dom';

const form = byId('rule-search', HTMLFormElement);
const query = byId('query', HTMLInputElement);

function matches(row: HTMLElement): boolean {
  const text = `${row.textContent} ${row.dataset.words ?? ''}`.toLowerCase();
  const words = query.value.toLowerCase().split(/\s+/);
  const filters = [...form.querySelectorAll('select')];
  return (
    words.every((word) => text.includes(word)) &&
    filters.every(({ name, value }) => value === '' || row.dataset[name] === value)
  );
}

function narrow(): void {
  const rows = [...byId('rules', HTMLElement).querySelectorAll('li')];
  for (const row of rows) row.hidden = !matches(row);
  const count = rows.filter(({ hidden }) => !hidden).length;
  byId('rule-count', HTMLElement).textContent = count === 0 ? 'No rule matches.' : counted(count, 'rule');
}

form.addEventListener('input', narrow);
form.addEventListener('submit', (event) => event.preventDefault());
query.value ||= new URLSearchParams(location.search).get('q') ?? '';
// After “Back”, the browser fills the form in again, and tells nobody.
addEventListener('pageshow', narrow);
