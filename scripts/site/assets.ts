import { readFileSync } from 'node:fs';
import { type OutputChunk, rolldown } from 'rolldown';
import { licensesOf } from '../licenses';
import { withoutExamples } from './without-examples';

const SOURCE = 'src/playground';

/** Later ones build on earlier ones. */
const STYLE_SHEETS = ['base', 'playground', 'results', 'dialogs', 'rules'];

/** The engine imports these only for `--since`, `--shellcheck` and `--plugin`, which the playground never sets. */
const NEVER_LOADED = /\/(?:since|external-shellcheck|custom\/plugins)$/;

/** One script, with no chunk to load later. */
async function bundle(entry: string, define: Record<string, string> = {}): Promise<OutputChunk> {
  const build = await rolldown({
    input: `${SOURCE}/${entry}`,
    platform: 'browser',
    transform: { target: 'es2023', define },
    external: NEVER_LOADED,
    plugins: [withoutExamples],
    logLevel: 'silent',
  });
  const { output } = await build.generate({ format: 'iife', minify: true, comments: false, codeSplitting: false });
  await build.close();
  return output[0];
}

/** The scripts and styles of the site, and the licences of the packages in them, by path. */
export async function assets(): Promise<Map<string, string>> {
  const worker = await bundle('engine/worker.ts');
  const playground = await bundle('page/main.ts', { WORKER_SOURCE: JSON.stringify(worker.code) });
  const search = await bundle('page/rule-search.ts');
  const styles = STYLE_SHEETS.map((name) => readFileSync(`${SOURCE}/styles/${name}.css`, 'utf8'));
  return new Map([
    ['assets/playground.js', `// The licences of the packages in this file are in licenses.txt.\n${playground.code}`],
    ['assets/rule-search.js', search.code],
    ['assets/site.css', styles.join('\n')],
    ['assets/licenses.txt', licensesOf([...worker.moduleIds, ...playground.moduleIds])],
  ]);
}
