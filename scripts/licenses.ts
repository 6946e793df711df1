import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license: string;
}

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
const NOTICE_NAME = /^(?:licen[cs]e|notice|copying)/i;

/** The bundler adds a few helpers of its own. */
const BUNDLER_FOLDER = 'node_modules/rolldown';

/** hcl2json ships no licence text, and its WebAssembly holds Go modules that npm knows nothing of. */
const HCL2JSON = { name: '@cdktf/hcl2json', notice: 'scripts/hcl2json-notice.txt' };

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
  const shipped = readdirSync(folder).filter((file) => NOTICE_NAME.test(file));
  const paths = name === HCL2JSON.name ? [HCL2JSON.notice] : shipped.sort().map((file) => join(folder, file));
  const texts = paths.map((path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n').trim());
  return [`## ${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** The licence of each package that one of these files belongs to. */
export function licensesOf(bundledFiles: readonly string[]): string {
  const folders = new Set(bundledFiles.flatMap((path) => PACKAGE_FOLDER.exec(path)?.[0] ?? []));
  const notices = new Set([BUNDLER_FOLDER, ...folders].map(noticeOf));
  return `${[...notices].sort().join('\n\n\n')}\n`;
}
