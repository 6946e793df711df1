import { LimitError, LIMITS } from '../../source/limits';
import { memoizeLocally } from '../../source/memoize';
import * as posix from '../../source/posix-path';
import type { Location, SourceFile } from '../../source/source-file';
import type { Workspace } from '../../workspace/workspace';
import type { Variables } from '../interpolate';
import type { BuildFileProblem } from '../resolution';
import { Budget } from './budget';
import { limitProblem, parseComposeFile, servicesIn } from './documents';
import { type EnvReader, envReader } from './env-reader';
import { type Loader, type OpenedFile, resolveService } from './extends';
import { asWritten, isMissingEverywhere, openNamed, pathOf } from './paths';
import { readField } from './read-service';
import { type Fault, type Reading, readText } from './read-text';
import { mergeServices, type Service } from './service';
import type { Text } from './settings';
import { childOf, itemsOf, type YamlNode } from '../yaml/nodes';

/** What `docker compose -f A -f B config` would work on. */
export interface Project {
  readonly stack: readonly SourceFile[];
  readonly services: ReadonlyMap<string, Service>;
  /** Those that concern no one service. With any, services or parts of them may be missing. */
  readonly problems: readonly BuildFileProblem[];
  /** Every Compose file that was read. */
  readonly files: ReadonlySet<SourceFile>;
  readonly included: ReadonlySet<SourceFile>;
  readonly extended: ReadonlySet<Location>;
  readonly budget: Budget;
  readonly readEnv: EnvReader;
}

export interface Sources {
  readonly workspace: Workspace;
  /** From flags and the environment. */
  readonly given: Variables;
  /** `--env-file` takes the place of `.env`. */
  readonly readsDotEnv: boolean;
  /** What a call gives as `--env-file`. They take the place of `.env` too. */
  readonly envFiles?: readonly string[] | undefined;
  /** Where paths start from. Default: the folder of the first file. */
  readonly projectFolder?: string | undefined;
}

interface Scope {
  readonly folder: string;
  readonly variables: Variables;
  /** The files that include the one in hand. */
  readonly chain: readonly SourceFile[];
}

type Services = Map<string, Service>;

/** Opening a file costs about as much as this many settings. */
const SETTINGS_PER_FILE = 20;

/** The top-level `name` is a variable too. */
function withProjectName(roots: readonly YamlNode[], reading: Reading): Variables {
  const name = roots.map((root) => readField(root, 'name', reading)).findLast(Boolean)?.value;
  return (variable) => reading.variables(variable) ?? (variable === 'COMPOSE_PROJECT_NAME' ? name : undefined);
}

class ProjectLoader implements Loader {
  readonly budget = new Budget();
  readonly problems: BuildFileProblem[] = [];
  readonly files = new Set<SourceFile>();
  readonly included = new Set<SourceFile>();
  readonly extended = new Set<Location>();
  readonly readEnv: EnvReader;

  constructor(private readonly workspace: Workspace) {
    this.readEnv = envReader(workspace, this.budget);
  }

  readonly parse = memoizeLocally((file: SourceFile): OpenedFile | undefined => {
    this.files.add(file);
    const parsed = parseComposeFile(file);
    if (parsed.kind === 'parsed') return { file, roots: parsed.roots };
    this.problems.push(parsed.problem);
    return undefined;
  });

  readonly open = (name: Text): OpenedFile | Fault => {
    this.budget.spend(SETTINGS_PER_FILE);
    const file = openNamed(this.workspace, name);
    if ('message' in file) return file;
    return this.parse(file) ?? { at: name.at, message: `${asWritten(name.at)} cannot be parsed` };
  };

  readingIn({ folder, variables }: Scope): Reading {
    return { folder, variables, budget: this.budget, complain: () => undefined };
  }

  withEnv(paths: readonly string[], outer: Variables): Variables {
    const values = this.readEnv(paths, outer);
    return (name) => outer(name) ?? values.get(name);
  }

  load(stack: readonly OpenedFile[], scope: Scope): Services {
    const services: Services = new Map();
    for (const { file, roots } of stack) {
      for (const root of roots) {
        if (childOf(root, 'services')?.tag !== undefined) services.clear();
        this.addAll(services, this.loadDocument(root, { ...scope, chain: [...scope.chain, file] }).values());
      }
    }
    const paths = stack.map(({ file }) => file.path);
    for (const [name, service] of services) {
      this.budget.spend(service.files.size + paths.length);
      services.set(name, { ...service, files: new Set([...paths, ...service.files]) });
    }
    return services;
  }

  private addAll(services: Services, added: Iterable<Service>): void {
    for (const service of added) {
      if (service.settings.tag === 'reset') services.delete(service.name);
      else services.set(service.name, mergeServices(services.get(service.name), service, this.budget));
    }
  }

  private loadDocument(root: YamlNode, scope: Scope): Services {
    const section = root.kind === 'mapping' ? childOf(root, 'services') : root;
    if (section && section.kind !== 'mapping' && section.tag === undefined)
      this.giveUp('services', { at: section.at, message: 'Compose expects a mapping here' });
    const included: Services = new Map();
    for (const item of itemsOf(childOf(root, 'include'))) this.addAll(included, this.include(item, scope));

    const services = new Map(included);
    const namespace = { ...scope, written: servicesIn(root), included };
    for (const [name, entry] of namespace.written) services.set(name, resolveService(name, entry, namespace, this));
    return services;
  }

  /** An included project has a folder and env files of its own. The variables of the including one beat those. */
  private include(item: YamlNode, scope: Scope): Iterable<Service> {
    if (scope.chain.length > LIMITS.includeDepth)
      throw new LimitError(`\`include\` is nested more than ${LIMITS.includeDepth} deep.`);
    const reading = this.readingIn(scope);
    const textsOf = (node: YamlNode | undefined): Text[] =>
      itemsOf(node).flatMap((each) => (each.kind === 'scalar' ? readText(each, reading) : []));

    const stack: OpenedFile[] = [];
    for (const name of textsOf(item.kind === 'scalar' ? item : childOf(item, 'path'))) {
      const opened = this.open(name);
      if ('message' in opened) return this.giveUp('include', opened);
      this.included.add(opened.file);
      if (scope.chain.includes(opened.file))
        return this.giveUp('include', { at: name.at, message: `${asWritten(name.at)} includes itself in a cycle` });
      stack.push(opened);
    }
    if (!stack[0]) return this.giveUp('include', { at: item.at, message: 'it names no `path`' });

    const directory = readField(item, 'project_directory', reading);
    const folder = directory ? pathOf(directory) : posix.dirname(stack[0].file.path);
    if (folder === undefined)
      return this.giveUp('include', { at: directory?.at ?? item.at, message: 'its `project_directory` is unknown' });
    const envFiles = textsOf(childOf(item, 'env_file'));
    const missing = envFiles.find((name) => isMissingEverywhere(this.workspace, name));
    if (missing) this.giveUp('include', { at: missing.at, message: `there is no env file ${asWritten(missing.at)}` });
    const envPaths =
      envFiles.length > 0 ? envFiles.flatMap((name) => pathOf(name) ?? []) : [posix.join(folder, '.env')];
    return this.load(stack, { ...scope, folder, variables: this.withEnv(envPaths, scope.variables) }).values();
  }

  private giveUp(key: 'include' | 'services', { at, message }: Fault): Service[] {
    const what = key === 'include' ? 'this `include`' : 'the services';
    this.problems.push({ kind: 'unresolved', at, subject: key, message: `Cannot resolve ${what}: ${message}.` });
    return [];
  }
}

/** Later files of the stack override earlier ones. Paths in all of them start from the folder of the first. */
export function loadProject(
  stack: readonly [SourceFile, ...SourceFile[]],
  { workspace, given, readsDotEnv, envFiles = [], projectFolder }: Sources,
): Project {
  const loader = new ProjectLoader(workspace);
  const opened = stack.flatMap((file) => loader.parse(file) ?? []);
  const folder = projectFolder ?? posix.dirname(stack[0].path);
  const envPaths = envFiles.length > 0 ? envFiles : [posix.join(folder, '.env')];
  let services: Services = new Map();
  try {
    // Without one of its files, the others would give builds that don't exist.
    if (opened.length === stack.length) {
      const scope = {
        folder,
        variables: loader.withEnv(readsDotEnv ? envPaths : [], given),
        chain: [],
      };
      const variables = withProjectName(
        opened.flatMap(({ roots }) => roots),
        loader.readingIn(scope),
      );
      services = loader.load(opened, { ...scope, variables });
    }
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    loader.problems.push(limitProblem(stack.at(-1) ?? stack[0], error));
  }
  const { problems, files, included, extended, budget, readEnv } = loader;
  return { stack, services, problems, files, included, extended, budget, readEnv };
}
