import { code } from '../../messages/wording';
import type { RunOperation } from '../../model/commands';
import type { Command } from '../../shell/command';
import { packageOperationOf } from '../../shell/package-operation';
import { addArgument, removeCommand } from '../commands/command-edits';
import { type Edit, replace } from '../edits';
import { defineRule } from '../rule';
import { leftInImage, ownCacheOf } from './leftovers';

const APK_CACHE = ownCacheOf('apk', ['/var/cache/apk', '/etc/apk/cache']);
const UPDATE_FLAGS = ['-U', '--update', '--update-cache'];

function storesIndex({ action, command }: RunOperation): boolean {
  return action !== 'remove' && action !== 'clean' && command.lacksFlag('--no-cache', '--no-network');
}

function needsStoredIndex(apk: Command): boolean {
  return !apk.hasFlag('--no-cache') && packageOperationOf(apk)?.action !== 'remove';
}

/** `--no-cache` fetches a fresh index, so it takes the place of `--update`. */
function withNoCache({ command, verbArgument }: RunOperation): Edit | undefined {
  const update = command.args.find(({ text, isEditable }) => isEditable && UPDATE_FLAGS.includes(text));
  return update ? replace(update, '--no-cache') : addArgument(command, verbArgument, '--no-cache');
}

export const apkNoCache = defineRule({
  id: 'hadolint/DL3019',
  name: 'apk-no-cache',
  category: 'efficiency',
  severity: 'info',
  hadolintSeverity: 'info',
  summary: 'Give `apk add` the flag `--no-cache`.',
  why: 'apk then fetches a fresh index and keeps it out of the layer, with no `apk update` before and no clean-up after.',
  examples: { bad: 'FROM alpine:3.20\nRUN apk add jq', good: 'FROM alpine:3.20\nRUN apk add --no-cache jq' },
  fixable: 'unsafe',
  fixTitle: 'Add `--no-cache`',

  check({ model, dockerfile, commands, packageOperations, report }) {
    const storing = leftInImage(model, packageOperations.by('apk').filter(storesIndex), APK_CACHE);
    const adding = new Set(storing.filter(({ action }) => action === 'install').map(({ run }) => run));
    const lastUser = commands.named('apk').findLast(({ command }) => needsStoredIndex(command))?.command;
    for (const operation of storing) {
      const { action, command, verb, verbArgument, packages, run } = operation;
      // The index is stored once, so one finding for `apk add` covers its RUN.
      if (action !== 'install' && adding.has(run)) continue;
      const about = { at: verbArgument, subject: `apk ${verb}` };
      if (action !== 'refresh') {
        const message = 'Add `--no-cache`, or use a cache mount: apk’s index stays in the image.';
        report({ ...about, packageCount: packages.length, message, fix: withNoCache(operation) });
        continue;
      }
      const isUnused = command === lastUser;
      const advice = isUnused ? 'Remove' : `Give the later apk commands ${code('--no-cache')}, and remove`;
      report({
        ...about,
        message: `${advice} \`apk update\`: its index stays in the image, and \`--no-cache\` fetches a fresh one anyway.`,
        fixTitle: 'Remove `apk update`',
        fix: isUnused ? removeCommand(run, command, dockerfile) : undefined,
      });
    }
  },
});
