import { existsSync } from 'node:fs';
import { causeOf } from '../../src/messages/user-error';
import { serveSite } from './server';

// npm run site:serve [-- PORT]

async function main(port = '8000'): Promise<void> {
  if (!existsSync('site/index.html')) throw new Error('there is no site/. Run `npm run site` first');
  const { url } = await serveSite('site', Number(port));
  console.log(`The playground is at ${url}`);
}

main(process.argv[2]).catch((error: unknown) => {
  console.error(`Cannot serve the site: ${causeOf(error)}`);
  process.exitCode = 1;
});
