import type { CommandOutline, Operand } from './outline';

const quoted = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

function offering(operand: Operand): string {
  if (operand === 'files') return '--force-files';
  if (operand === 'rules') return `-f -a '(__fish_complete_list , __dockerlint_rules)'`;
  return typeof operand === 'object' ? `-f -a ${quoted(operand.choices.join(' '))}` : '-f';
}

function linesOf({ path, subcommands, flags, operand }: CommandOutline): string[] {
  const start = `complete -c dockerlint -n ${quoted(`__dockerlint_is "${path}"`)}`;
  return [
    `${start} ${offering(operand)}`,
    ...subcommands.map(({ name, description }) => `${start} -a ${name} -d ${quoted(description)}`),
    ...flags.map(({ name, description, operand: value }) => {
      const takes = value === 'none' ? '' : ` -r ${offering(value)}`;
      return `${start} -l ${name.slice('--'.length)}${takes} -d ${quoted(description)}`;
    }),
  ];
}

export function fishScript(outlines: readonly CommandOutline[], rules: readonly string[]): string {
  const paths = outlines.flatMap(({ path }) => (path === '' ? [] : quoted(path)));
  return `function __dockerlint_is
  set -l typed
  for word in (commandline -opc)[2..-1]
    contains -- (string join ' ' -- $typed $word) ${paths.join(' ')}; and set -a typed $word
  end
  test "$typed" = "$argv[1]"
end

function __dockerlint_rules
  printf '%s\\n' ${rules.join(' ')}
end

${outlines.flatMap(linesOf).join('\n')}
`;
}
