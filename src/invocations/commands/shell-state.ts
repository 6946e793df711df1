import type { Argument } from '../../shell/argument';
import { applyBuiltin } from '../../shell/builtins';
import type { Command } from '../../shell/command';
import { Variables } from '../../shell/variables';
import { LIMITS } from '../../source/limits';
import { cached } from '../../source/memoize';
import type { Location, SourceFile } from '../../source/source-file';
import { UNKNOWN, type Value } from '../../source/value';
import { absolutePath } from './checkout';
import { Functions } from './functions';
import type { Site } from './site';

/** What a shell remembers from one command to the next: its variables, its folder, and whether it has made files. */
export class ShellState {
  readonly variables: Variables;
  readonly functions: Functions;
  readonly arrays = new Map<string, readonly Argument[]>();
  readonly definitions = new Map<string, Location>();
  followsChanges: boolean;
  isConditional: boolean;
  readonly #exported: Set<string>;
  #depth = 0;
  /** It has run `source` or `eval`, which may have set any variable. */
  #hasUnseenCode = false;
  readonly #pushed: Value[] = [];
  /** `Variables` tells a change by identity, and a branch that leaves a folder and comes back changes nothing. */
  readonly #folders = new Map<string, Value>();

  constructor(readonly site: Site) {
    this.variables = new Variables((name) => site.environment.get(name));
    // A script gets variables from its caller, whatever their names.
    this.variables.noteUnseenCode();
    this.#exported = new Set(site.environment.keys());
    site.quota.spend(site.environment.size / 32);
    this.followsChanges = site.followsChanges;
    this.isConditional = site.isConditional;
    this.functions = new Functions(this.variables);
    this.#moveTo(site.folder);
  }

  get folder(): Value {
    return this.variables.expand('PWD');
  }

  /** Whether nothing in sight gives the variable a value, so that `${NAME:-default}` takes the default. */
  isUnset(name: string): boolean {
    return !this.#hasUnseenCode && this.variables.snapshot()(name) === undefined;
  }

  /** The site of a command that runs now, with the variables that are assigned in front of it. */
  siteOf({ setting }: Command, file: SourceFile, assignedNames: readonly string[]): Site {
    const names = [...this.#exported, ...assignedNames];
    this.site.quota.spend(names.length / 8);
    return {
      ...this.site,
      file,
      folder: this.folder,
      environment: new Map(names.map((name) => [name, setting.variable(name) ?? UNKNOWN])),
      definitionOf: (name) => this.definitions.get(name) ?? this.site.definitionOf(name),
      followsChanges: this.followsChanges,
      isConditional: setting.isConditional,
    };
  }

  /** Runs a part that may be skipped. What it sets is unknown afterwards. */
  perhaps(run: () => void): void {
    const { isConditional } = this;
    this.isConditional = true;
    this.variables.perhaps(run);
    this.isConditional = isConditional;
  }

  /** Runs a function or a wrapped command, unless they call each other without end. */
  nested(run: () => void): void {
    if (this.#depth >= LIMITS.includeDepth) {
      this.loseTrack();
      return;
    }
    this.#depth++;
    run();
    this.#depth--;
  }

  /** After code that cannot be followed. */
  loseTrack(): void {
    this.followsChanges = true;
    this.#hasUnseenCode = true;
    this.#moveTo(UNKNOWN);
  }

  apply(command: Command): void {
    const { name, operands } = command;
    this.functions.apply(command);
    applyBuiltin(command, this.variables);
    if (name === 'pushd') this.#pushed.push(this.folder);
    if (name === 'cd' || name === 'pushd') this.#changeFolder(operands[0]);
    else if (name === 'popd') this.#moveTo(this.#pushed.pop() ?? UNKNOWN);
    else if (name === 'export') for (const { text } of operands) this.#exported.add(text.replace(/=.*/s, ''));
    else if (name === 'source' || name === '.' || name === 'eval') this.#hasUnseenCode = true;
  }

  #changeFolder(target: Argument | undefined): void {
    if (target?.text === '-') this.#moveTo(this.variables.expand('OLDPWD'));
    else this.#moveTo(target ? absolutePath(this.folder, target.value) : UNKNOWN);
  }

  #moveTo(folder: Value): void {
    this.site.quota.spendOnText(folder.shape.length);
    this.variables.set('OLDPWD', this.folder);
    this.variables.set(
      'PWD',
      cached(this.#folders, folder.shape, () => folder),
    );
  }
}
