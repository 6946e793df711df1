// What a RUN changes, between the start and the end of its mounts.
import { fieldOf, type Mount } from '../../dockerfile/nodes';
import type { Step } from '../../model/model';
import type { Run } from '../../model/runs';
import { dialectOf } from '../../shell/dialect';
import type { Span } from '../../source/span';
import { ANYTHING } from '../changes';
import { unpackInto } from '../effects/effect-rule';
import type { Cause } from '../fact';
import { resolvePath } from '../files/path-patterns';
import { type Image, withEffects } from '../image';
import { type Followed, followCommands } from './calls';
import { readsProfile } from './shell-state';

/** Whether the step's SHELL, or a start-up file that it reads, may set a PATH of its own. */
export function hasUnknownPath({ state }: Step): boolean {
  const [program, ...flags] = state.shell?.words.map(({ text }) => text) ?? ['sh'];
  return dialectOf(program ?? '') === undefined || readsProfile(flags) || state.variables.get('BASH_ENV') !== undefined;
}

function targetOf(step: Step, mount: Mount, { workdir }: Image): string | undefined {
  const target = fieldOf(mount, 'target')?.value;
  return target && resolvePath(workdir, step.expand(target).shape);
}

export function followRun(step: Step<'RUN'>, run: Run, image: Image, causeAt: (span: Span) => Cause): Followed {
  const mounts = step.instruction.mounts.flatMap((mount, at) => {
    const path = targetOf(step, mount, image);
    return path === undefined ? [] : [{ path, isCache: run.mounts[at]?.type === 'cache', cause: causeAt(mount.span) }];
  });
  const mounted = mounts.reduce((current, { path, cause }) => withEffects(current, [unpackInto(path)], cause), image);
  const place = causeAt(step.instruction.span);
  const isRead =
    step.instruction.command.form === 'exec' || (run.script !== undefined && run.script.errors.length === 0);
  const { calls, contents } = isRead
    ? followCommands(run.commands, { image: mounted, place, hasUnknownPath: hasUnknownPath(step), isAtStart: false })
    : { calls: [], contents: withEffects(mounted, [ANYTHING], place) };
  const unmounted = mounts.reduce(
    (current, { path, isCache, cause }) =>
      withEffects(current, [{ kind: 'unmount', path, isCache, before: image.history }], cause),
    contents,
  );
  return { image: mounted, calls, contents: unmounted };
}
