// The scripts for bash and zsh. They share the function that decides what to offer, and differ in how they offer it.
import type { CommandOutline, Operand } from './outline';

/** Sets `offer` to the words, and `files` to 1 if paths fit too. */
function offering(operand: Operand, more: readonly string[] = []): string {
  const words = [
    ...more,
    ...(typeof operand === 'object' ? operand.choices : []),
    ...(operand === 'rules' ? ['$rules'] : []),
  ];
  return `offer="${words.join(' ')}"${operand === 'files' ? ' files=1' : ''}`;
}

function casesOf({ path, subcommands, flags, operand }: CommandOutline): string[] {
  const withValue = flags.filter((flag) => flag.operand !== 'none');
  const names = (items: readonly { readonly name: string }[]): string[] => items.map(({ name }) => name);
  return [
    ...withValue.map((flag) => `'${path}:${flag.name}:'*) ${offering(flag.operand)} ;;`),
    `'${path}:'*:-*) ${offering('none', names(flags))} ;;`,
    `'${path}:'*) ${offering(operand, names(subcommands))} ;;`,
  ];
}

/** Its arguments are the word being typed, and then the words between the program's name and that one. */
function chooser(outlines: readonly CommandOutline[], rules: readonly string[]): string {
  const paths = outlines.flatMap(({ path }) => (path === '' ? [] : `'${path}'`));
  return `_dockerlint_choose() {
  local typed="$1" command='' previous='' word rules='${rules.join(' ')}'
  shift
  for word in "$@"; do
    case "\${command:+$command }$word" in ${paths.join('|')}) command="\${command:+$command }$word" ;; esac
    # bash makes a word of the = in --format=json.
    [ "$word" = '=' ] || previous="$word"
  done
  case "$command:$previous:$typed" in
    ${outlines.flatMap(casesOf).join('\n    ')}
  esac
}`;
}

export function bashScript(outlines: readonly CommandOutline[], rules: readonly string[]): string {
  return `${chooser(outlines, rules)}

_dockerlint() {
  local typed="\${COMP_WORDS[COMP_CWORD]#=}" offer='' files='' match before=''
  _dockerlint_choose "$typed" "\${COMP_WORDS[@]:1:COMP_CWORD-1}"
  case "$typed" in *,*) before="\${typed%,*}," ;; esac
  COMPREPLY=()
  while IFS= read -r match; do COMPREPLY+=("$match"); done < <(
    compgen -P "$before" -W "$offer" -- "\${typed##*,}"
    [ -z "$files" ] || compgen -f -- "$typed"
  )
}

complete -o filenames -F _dockerlint dockerlint
`;
}

export function zshScript(outlines: readonly CommandOutline[], rules: readonly string[]): string {
  return `#compdef dockerlint

${chooser(outlines, rules)}

_dockerlint() {
  local offer='' files='' result=1
  local -a before
  before=("\${(@)words[2,CURRENT-1]}")
  compset -P 1 '--*=' && before+=("\${IPREFIX%=}")
  _dockerlint_choose "$PREFIX" "\${before[@]}"
  [[ -n $files ]] && _files && result=0
  compset -P '*,'
  compadd -- \${=offer} && result=0
  return result
}

# As a file on $fpath this is the function's first call. Read with \`source\`, it is not.
if [[ $funcstack[1] == _dockerlint ]]; then _dockerlint "$@"; else compdef _dockerlint dockerlint; fi
`;
}
