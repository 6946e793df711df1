// The rule lists in docs/rules/. Reports link to a rule's row there, and the row links to the rule's page on the site.
// Both are made from the same metadata.
import { HOME_URL } from '../src/messages/product';
import { rulePagePath } from '../src/playground/rule-pages';
import { CATEGORIES, type Category, type RuleSource, shortId, sourceOf } from '../src/rules/metadata';
import { ALL_RULES } from '../src/rules/registry';
import type { Rule } from '../src/rules/rule';

/** Where GitHub Pages serves the repository's site. */
const SITE_URL = HOME_URL.replace(/github\.com\/([^/]+)/, '$1.github.io');

const GENERATED = '<!-- Made from the rules’ metadata by `npm run docs`. -->';

const SOURCES: Readonly<Record<Exclude<RuleSource, 'custom'>, string>> = {
  syntax: 'What makes Docker, Bake or Compose refuse a file. These are reported whatever is selected, and exit with 4.',
  buildkit: 'Docker’s own build checks. `InvalidBaseImagePlatform` needs [`--online`](../online.md), for most images.',
  hadolint: 'hadolint’s rules, under its ids. [Migrating](../migrating.md) lists the differences.',
  shellcheck: 'ShellCheck’s checks on the scripts of a Dockerfile, built in. See [Shell scripts](../shell.md).',
  dockerlint: 'dockerlint’s own rules, among them those across Dockerfiles, Bake files and Compose files.',
};

const rulesOf = (source: string): Rule[] => ALL_RULES.filter(({ id }) => sourceOf(id) === source);

/** Prose may hold `<name>` outside code, which Markdown would take for a tag, and a `|`, which would end the cell. */
function cell(text: string): string {
  return text.replace(/`[^`]*`|[<*]/g, (part) => (part.length > 1 ? part : `\\${part}`)).replaceAll('|', '\\|');
}

function rowOf({ id, name, severity, fixable, summary, why, options = {} }: Rule): string {
  // Released reports link to this anchor: see `documentationUrl`.
  const anchor = `<a id="${shortId(id).toLowerCase()}"></a>`;
  const names = `[${name}](${SITE_URL}/${rulePagePath(id)})${name === shortId(id) ? '' : `<br>${shortId(id)}`}`;
  const optionLines = Object.entries(options).map(
    ([key, spec]) => `Option \`${key}\` (default \`${JSON.stringify(spec.default)}\`): ${spec.description}`,
  );
  const about = [`**${cell(summary)}** ${cell(why)}`, ...optionLines.map(cell)].join('<br>');
  return `| ${anchor}${names} | ${about} | ${severity} | ${fixable ?? ''} |`;
}

function sectionOf(category: Category, rules: readonly Rule[]): string[] {
  const rows = rules.filter((rule) => rule.category === category).map(rowOf);
  const title = category.replace('-', ' ').replace(/^./, (letter) => letter.toUpperCase());
  // Prettier would pad each row to the longest.
  const table = ['<!-- prettier-ignore -->', '| Rule | What to do, and why | Severity | Fix |', '|-|-|-|-|', ...rows];
  return rows.length === 0 ? [] : [`## ${title}`, table.join('\n')];
}

function listOf(source: string, about: string): string {
  const hint = 'A rule’s name leads to its page, with examples. `dockerlint explain RULE` prints them too.';
  const sections = CATEGORIES.flatMap((category) => sectionOf(category, rulesOf(source)));
  return [`# \`${source}/…\` rules`, GENERATED, about, hint, ...sections].join('\n\n');
}

function overview(): string {
  const rows = Object.entries(SOURCES).map(([source, about]) => {
    const rules = rulesOf(source);
    return `| [${source}](${source}.md) | ${rules.length} | ${rules.filter(({ fixable }) => fixable).length} | ${about} |`;
  });
  return `# Rules

${GENERATED}

[Search the rules](${SITE_URL}/rules/index.html) on the site, where each has a page with examples that open in
[the playground](../playground.md). In a terminal, \`dockerlint rules\` lists them with the severities that your config
gives them, and \`dockerlint explain RULE\` explains one.

| Source | Rules | With a fix | What they check |
| --- | --: | --: | --- |
${rows.join('\n')}

These lists give the severities of the \`recommended\` preset. \`--fix\` makes the safe [fixes](../fixes.md), which cannot
change what is built, and \`--fix-unsafe\` makes the others too.

Twins are rules that see the same problem. When both fire, one finding is shown, and ignoring either one silences it.
`;
}

/** The pages of docs/rules/, by path. */
export function ruleReference(): Record<string, string> {
  const lists = Object.entries(SOURCES).map(
    ([source, about]) => [`docs/rules/${source}.md`, listOf(source, about)] as const,
  );
  return { 'docs/rules/README.md': overview(), ...Object.fromEntries(lists) };
}
