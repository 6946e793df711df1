import type { Command } from 'commander';
import { nodeHost } from '../node/host';
import { listBuilds } from '../pipeline/list-builds';
import { renderBuildList } from '../report/build-list';
import { listingFormatOption, type ListingFormat } from './flag-values';
import { addBuildFlags, addConfigFlags, addFileFlags, type SharedFlags, toOptions } from './shared-flags';
import { print, tell } from './terminal';

export function addInvocationsCommand(program: Command, setExitCode: (code: number) => void): void {
  const command = program
    .command('invocations')
    .description('list the builds that were found, with their args, target and context')
    .argument('[paths...]', 'files, folders or globs (default: .)')
    .addOption(listingFormatOption());
  for (const addFlags of [addBuildFlags, addFileFlags, addConfigFlags]) addFlags(command);
  command.action(async (paths: string[], flags: SharedFlags & { format?: ListingFormat }) => {
    const list = await listBuilds(nodeHost, await toOptions(paths, flags));
    for (const warning of list.warnings) tell(`warning: ${warning}`);
    await print(renderBuildList(list, flags.format ?? 'text'));
    setExitCode(list.exitCode);
  });
}
