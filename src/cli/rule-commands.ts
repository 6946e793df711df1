import type { Command } from 'commander';
import { nodeHost } from '../node/host';
import { listRules } from '../pipeline/list-rules';
import { renderExplanation, renderRuleList } from '../report/rule-list';
import { listingFormatOption, type ListingFormat } from './flag-values';
import { addConfigFlags, addRuleFlags, type SharedFlags, toOptions } from './shared-flags';
import { print } from './terminal';

export function addRuleCommands(program: Command): void {
  const rules = program
    .command('rules')
    .description('list the rules, with their severities under your config')
    .addOption(listingFormatOption())
    .action(async (flags: SharedFlags & { format?: ListingFormat }) => {
      await print(renderRuleList(await listRules(nodeHost, await toOptions([], flags)), flags.format ?? 'text'));
    });
  addRuleFlags(rules);
  addConfigFlags(rules);

  const explain = program
    .command('explain')
    .description('say why a rule exists, with examples')
    .argument('<rule>', 'an id, a name or a glob')
    .action(async (name: string, flags: SharedFlags) => {
      const found = await listRules(nodeHost, await toOptions([], flags), name);
      await print(found.map(renderExplanation).join('\n'));
    });
  addConfigFlags(explain);
}
