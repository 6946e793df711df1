const e=require("./index-core.js");function t(e,t=[]){return`offer="${[...t,...typeof e==`object`?e.choices:[],...e===`rules`?[`$rules`]:[]].join(` `)}"${e===`files`?` files=1`:``}`}function n({path:e,subcommands:n,flags:r,operand:i}){let a=r.filter(e=>e.operand!==`none`),o=e=>e.map(({name:e})=>e);return[...a.map(n=>`'${e}:${n.name}:'*) ${t(n.operand)} ;;`),`'${e}:'*:-*) ${t(`none`,o(r))} ;;`,`'${e}:'*) ${t(i,o(n))} ;;`]}function r(e,t){let r=e.flatMap(({path:e})=>e===``?[]:`'${e}'`);return`_dockerlint_choose() {
  local typed="$1" command='' previous='' word rules='${t.join(` `)}'
  shift
  for word in "$@"; do
    case "\${command:+$command }$word" in ${r.join(`|`)}) command="\${command:+$command }$word" ;; esac
    # bash makes a word of the = in --format=json.
    [ "$word" = '=' ] || previous="$word"
  done
  case "$command:$previous:$typed" in
    ${e.flatMap(n).join(`
    `)}
  esac
}`}const i=e=>`'${e.replace(/['\\]/g,`\\$&`)}'`;function a(e){return e===`files`?`--force-files`:e===`rules`?`-f -a '(__fish_complete_list , __dockerlint_rules)'`:typeof e==`object`?`-f -a ${i(e.choices.join(` `))}`:`-f`}function o({path:e,subcommands:t,flags:n,operand:r}){let o=`complete -c dockerlint -n ${i(`__dockerlint_is "${e}"`)}`;return[`${o} ${a(r)}`,...t.map(({name:e,description:t})=>`${o} -a ${e} -d ${i(t)}`),...n.map(({name:e,description:t,operand:n})=>{let r=n===`none`?``:` -r ${a(n)}`;return`${o} -l ${e.slice(2)}${r} -d ${i(t)}`})]}function s(e){return e===void 0?`none`:/^rules?$/.test(e)?`rules`:/^(?:file|dir|paths?|glob|program)$/.test(e)?`files`:`text`}function c(t){let n=t instanceof e.I?{choices:t.values}:s(/<(.*)>/.exec(t.flags)?.[1]);return{name:t.long??t.flags,description:t.description,operand:n}}function l(e,t=``){return[{path:t,subcommands:e.commands.map(e=>({name:e.name(),description:e.description()})),flags:e.createHelp().visibleOptions(e).map(c),operand:t===`hadolint`?`files`:s(e.registeredArguments[0]?.name())},...e.commands.flatMap(e=>l(e,`${t} ${e.name()}`.trim()))]}const u={bash:function(e,t){return`${r(e,t)}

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
`},zsh:function(e,t){return`#compdef dockerlint

${r(e,t)}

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
`},fish:function(e,t){return`function __dockerlint_is
  set -l typed
  for word in (commandline -opc)[2..-1]
    contains -- (string join ' ' -- $typed $word) ${e.flatMap(({path:e})=>e===``?[]:i(e)).join(` `)}; and set -a typed $word
  end
  test "$typed" = "$argv[1]"
end

function __dockerlint_rules
  printf '%s\\n' ${t.join(` `)}
end

${e.flatMap(o).join(`
`)}
`}};exports.completionScript=function(t,n){let r=new Set(e.Wt.flatMap(({id:t,name:n})=>[e.Cr(t),n]));return u[n](l(t),[...r])};