import { writeSite } from './write-site';

void writeSite('site').then(() => console.log('Wrote site/. `npm run site:serve` shows it.'));
