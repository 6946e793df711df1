// Which tools a `package.json` script starts, and which installs leave the development tools out.
import { packageOperationOf } from '../../shell/package-operation';
import { LIMITS } from '../../source/limits';
import type { Call } from '../launch';
import type { PackageJson } from './package-json';

export const NODE_MANAGER = /^(?:npm|pnpm|yarn)$/;

/** The tools whose package has another name. */
const PACKAGES_OF_TOOLS: ReadonlyMap<string, string> = new Map([
  ['tsc', 'typescript'],
  ['ng', '@angular/cli'],
  ['nest', '@nestjs/cli'],
  ['babel', '@babel/cli'],
  ['swc', '@swc/cli'],
  ['vue-cli-service', '@vue/cli-service'],
  ['svelte-kit', '@sveltejs/kit'],
  ['remix', '@remix-run/dev'],
  ['run-s', 'npm-run-all'],
  ['run-p', 'npm-run-all'],
]);

export function packageOfTool(tool: string): string {
  return PACKAGES_OF_TOOLS.get(tool) ?? tool;
}

/** `build` for `npm run build` and for `yarn build`. */
export function scriptNamedBy([program = '', first, second]: readonly string[]): string | undefined {
  if (!NODE_MANAGER.test(program)) return undefined;
  if (first === 'run' || first === 'run-script') return second;
  return program === 'npm' && first !== 'test' ? undefined : first;
}

/**
 * The programs that a script is sure to start, also through its `pre` script and the scripts that it calls. The list ends
 * at a command that installs or changes the folder. A script with other operators than `&&` is not read.
 */
export function toolsOfScript({ scripts }: PackageJson, name: string): string[] {
  const tools: string[] = [];
  const seen = new Set<string>();
  const follow = (script: string, depth: number): boolean => {
    const text = seen.has(script) ? undefined : scripts.get(script);
    if (text === undefined) return true;
    seen.add(script);
    if (depth >= LIMITS.includeDepth || !follow(`pre${script}`, depth + 1) || /[|;]/.test(text)) return false;
    return text.split('&&').every((command) => {
      const words = command.split(/\s+/).filter((word) => word !== '' && !/^\w+=/.test(word));
      const called = scriptNamedBy(words);
      if (called !== undefined && scripts.has(called)) return follow(called, depth + 1);
      tools.push(words[0] ?? '');
      return words[0] !== 'cd' && !NODE_MANAGER.test(words[0] ?? '');
    });
  };
  follow(name, 0);
  return tools;
}

export function changesNodeModules({ command }: Call): boolean {
  const isPrune = command.subcommand?.text === 'prune';
  return NODE_MANAGER.test(command.name) && (isPrune || packageOperationOf(command)?.action === 'install');
}

/** What makes the install leave out `devDependencies`, for a message. Undefined if it may bring them. */
export function omissionBy({ command, image }: Call): string | undefined {
  const flags = command.flags.map(({ name, value }) => (value ? `${name}=${value.text}` : name));
  if (
    !command.lacksFlag('--include', '--dev', '-D', '--also') ||
    flags.some((flag) => /^--(?:prod\w*=false|only=dev)/.test(flag))
  )
    return undefined;
  const flag = flags.find((each) => /^--(?:omit=dev|only=prod(?:uction)?|prod(?:uction)?(?:=true)?)$/.test(each));
  const isOverruled =
    command.hasFlag('--omit') ||
    ['NPM_CONFIG_PRODUCTION', 'NPM_CONFIG_INCLUDE', 'YARN_PRODUCTION'].some((name) => image.variable(name));
  // Newer versions of pnpm no longer look at the variable.
  const obeysVariable = command.name !== 'pnpm' && !isOverruled && !command.hasFlag('--immutable');
  return (
    flag ?? (obeysVariable && image.variable('NODE_ENV')?.exact === 'production' ? 'NODE_ENV=production' : undefined)
  );
}
