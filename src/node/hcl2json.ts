type Parse = (name: string, text: string) => Promise<unknown>;

/** What hcl2json leaves on `globalThis`, and no longer needs once it runs. */
const LEAKED_GLOBALS = ['require', 'fs', 'Go', '__parse_terraform_config_wasm__'];

let loading: Promise<Parse> | undefined;

async function load(): Promise<Parse> {
  const before = LEAKED_GLOBALS.map((name) => [name, Object.getOwnPropertyDescriptor(globalThis, name)] as const);
  const { parse } = await import('@cdktf/hcl2json');
  await parse('file', '');
  for (const [name, descriptor] of before) {
    if (descriptor) Object.defineProperty(globalThis, name, descriptor);
    else Reflect.deleteProperty(globalThis, name);
  }
  return parse;
}

export function loadHcl2json(): Promise<Parse> {
  return (loading ??= load());
}

/** hcl2json's error message for the text, if it has one. */
export async function checkHcl(text: string): Promise<string | undefined> {
  const parse = await loadHcl2json();
  try {
    await parse('file', text);
    return undefined;
  } catch (error) {
    return error instanceof Error ? error.message : undefined;
  }
}
