// Compares platforms as people write them (`aarch64`, `linux/x86_64`) and as images do (`linux/arm64/v8`).

const ARCHITECTURE_ALIASES: ReadonlyMap<string, string> = new Map([
  ['x86_64', 'amd64'],
  ['x86-64', 'amd64'],
  ['aarch64', 'arm64'],
  ['i386', '386'],
  ['armhf', 'arm/v7'],
  ['armel', 'arm/v6'],
]);

const ARCHITECTURE = /^(?:amd64|arm64|arm|386|ppc64le|s390x|riscv64|mips64le|loong64)(?:\/|$)/;

interface Platform {
  readonly os: string;
  readonly architecture: string;
  /** Of 32-bit ARM, whose later versions do not run on earlier ones. */
  readonly armVersion: number | undefined;
}

/** Undefined for a text that names no architecture, such as `linux` or `local`. */
function parsePlatform(text: string): Platform | undefined {
  const parts = text.toLowerCase().split('/');
  const spelled = parts.map((part) => ARCHITECTURE_ALIASES.get(part) ?? part).join('/');
  const [os = '', architecture, variant] = (ARCHITECTURE.test(spelled) ? `linux/${spelled}` : spelled).split('/');
  if (architecture === undefined || !/^\w+$/.test(architecture)) return undefined;
  const armVersion = architecture === 'arm' && variant ? Number(variant.replace('v', '')) : undefined;
  return { os: os.replace(/\(.*/, ''), architecture, armVersion };
}

/** Whether an image that is published for one platform does for a build that wants the other. True if that is unknown. */
export function servesPlatform(published: string, wanted: string): boolean {
  const [have, want] = [parsePlatform(published), parsePlatform(wanted)];
  if (have === undefined || want === undefined) return true;
  const isTooNew = have.armVersion !== undefined && have.armVersion > (want.armVersion ?? 7);
  return have.os === want.os && have.architecture === want.architecture && !isTooNew;
}
