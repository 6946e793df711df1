import type { RunOperation } from '../../model/commands';
import { addArgument } from '../commands/command-edits';
import { defineRule } from '../rule';
import { stepsConfigured } from './configuration';
import { leftInImage, ownCacheOf } from './leftovers';

const PIP_CACHE = ownCacheOf('pip', ['/root/.cache/pip', '/home/*/.cache/pip']);

/** pip turns its cache off for any value of PIP_NO_CACHE_DIR, even `0` or `off`. */
function fillsPipCache({ command, run }: RunOperation): boolean {
  const { variable } = command.setting;
  const isTurnedOff = (variable('PIP_NO_CACHE_DIR')?.shape ?? '') !== '';
  // pip takes any unambiguous start of a flag.
  if (isTurnedOff || !command.lacksFlag('--no-cache-dir', '--no-cache')) return false;
  const moved = command.valuesOf('--cache-dir')[0]?.value ?? variable('PIP_CACHE_DIR') ?? variable('XDG_CACHE_HOME');
  // If the RUN has mounts and names another cache folder, that folder is most likely mounted.
  return moved === undefined || (moved.exact !== undefined && run.mounts.length === 0);
}

export const pipNoCache = defineRule({
  id: 'hadolint/DL3042',
  name: 'pip-no-cache',
  category: 'efficiency',
  severity: 'info',
  hadolintSeverity: 'warning',
  summary: 'Give `pip install` the flag `--no-cache-dir`.',
  why: 'pip keeps a copy of every download, which stays in the layer. `PIP_NO_CACHE_DIR` or a cache mount prevents it too.',
  examples: { bad: 'RUN pip install flask==3.0.3', good: 'RUN pip install --no-cache-dir flask==3.0.3' },
  fixable: 'unsafe',
  fixTitle: 'Add `--no-cache-dir`',

  check({ model, installs, report }) {
    const leftovers = leftInImage(model, installs.by('pip').filter(fillsPipCache), PIP_CACHE);
    if (leftovers.length === 0) return;
    const configured = stepsConfigured(model, /(?<!-)no-cache-dir/, /pip\.conf/);
    for (const { command, verbArgument, packages, run } of leftovers) {
      if (configured.has(run.step)) continue;
      report({
        at: verbArgument,
        subject: 'pip install',
        packageCount: packages.length,
        message: 'Add `--no-cache-dir`, or use a cache mount: pip’s cache stays in the image.',
        fix: addArgument(command, verbArgument, '--no-cache-dir'),
      });
    }
  },
});
