import { mentions } from '../../model/image';
import { stepsFrom } from '../../model/lineage';
import type { Step } from '../../model/model';
import { memoize } from '../../source/memoize';
import type { DockerfileContext } from '../context';
import { peekAt } from '../files/peek';

const MODERN_YARN =
  /\byarn (?:set version (?:[2-9]|berry|stable|latest|canary)|workspaces focus|plugin )|\byarn@(?:[2-9]|stable|berry)|\.yarnrc\.yml|\.yarn\/releases|\.pnp\.c?js|--immutable\b/;

const stepsByEvidence = memoize(({ model }: DockerfileContext) => ({
  modern: stepsFrom(model, (step) => mentions(step, MODERN_YARN)),
  chosenByProject: stepsFrom(model, (step) => mentions(step, /\bcorepack\b|\byarn set version\b/)),
}));

const hasModernProject = memoize((context: DockerfileContext): boolean => {
  const manifest = peekAt(context, 'package.json');
  const text = manifest?.kind === 'bytes' ? new TextDecoder().decode(manifest.bytes) : '';
  return /"packageManager"\s*:\s*"yarn@[2-9]/.test(text) || peekAt(context, '.yarnrc.yml') !== undefined;
});

/** Yarn 2 and later may run the program from their cache, which then has to stay. */
export function yarnVersionAt(context: DockerfileContext, step: Step): 'classic' | 'modern' | 'unknown' {
  const { modern, chosenByProject } = stepsByEvidence(context);
  if (modern.has(step)) return 'modern';
  return chosenByProject.has(step) || hasModernProject(context) ? 'unknown' : 'classic';
}
