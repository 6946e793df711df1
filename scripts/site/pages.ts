import { rulePagePath } from '../../src/playground/rule-pages';
import { ALL_RULES } from '../../src/rules/registry';
import { RuleIndex } from '../../src/rules/rule-index';
import { playgroundPage } from './playground-page';
import { ruleIndexPage } from './rule-index-page';
import { rulePage } from './rule-page';

/** The HTML of the site, by path. */
export async function pages(): Promise<Map<string, string>> {
  const index = new RuleIndex(ALL_RULES);
  const texts = new Map([
    ['index.html', playgroundPage()],
    ['rules/index.html', ruleIndexPage(ALL_RULES)],
  ]);
  for (const rule of ALL_RULES) texts.set(rulePagePath(rule.id), await rulePage(rule, index.twinsOf(rule.id)));
  return texts;
}
