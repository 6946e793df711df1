import { commandsOf } from '../../model/commands';
import { stepsFrom } from '../../model/lineage';
import type { BuildModel, Step } from '../../model/model';

/** The subject of the findings about apt's package lists, which twins share. */
export const APT_LISTS = 'apt lists';

/** In Debian's and Ubuntu's images, this file makes apt delete each package once it is installed. */
export const DOCKER_CLEAN = '/etc/apt/apt.conf.d/docker-clean';

/** The steps from the one that removes `docker-clean` on. */
export function stepsKeepingArchives(model: BuildModel): ReadonlySet<Step> {
  const removals = commandsOf(model)
    .named('rm', 'mv')
    .filter(({ command }) => command.subcommand?.text === DOCKER_CLEAN);
  const removing = new Set<Step>(removals.map(({ run }) => run.step));
  return stepsFrom(model, (step) => removing.has(step));
}
