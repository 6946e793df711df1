// Needs bash, zsh and fish.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { dockerlint } from '../support/process';
import { scratchFolder } from '../support/scratch';

/** Types the line into an interactive zsh, and prints each match that completion adds. */
const ZSH = String.raw`
zmodload zsh/zpty
print -r 'autoload -U compinit; compinit -u -D; bindkey % kill-whole-line; source ./script
compadd() { local -a found; (( $@[(I)-[OAD]*] )) || { builtin compadd -O found "$@"; print -l -- $found >> matches }; builtin compadd "$@" }' > setup
zpty shell zsh -f -i
zpty -w shell 'source ./setup'
zpty -w -n shell "$1"$'\t%exit\n'
while zpty -r shell >/dev/null; do :; done
cat matches`;

/** Each takes the typed line, and prints what Tab offers. */
const TYPISTS = {
  bash: [
    '-c',
    'source ./script; read -ra COMP_WORDS <<< "$1"; COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _dockerlint; printf "%s\\n" "${COMPREPLY[@]}"',
    'bash',
  ],
  zsh: ['-f', '-c', ZSH, 'zsh'],
  fish: ['--no-config', '-c', 'source ./script; complete -C $argv[1]'],
};

describe.each(Object.entries(TYPISTS))('%s', (shell, typist) => {
  test('completes commands, flags, their values, rules and paths', async () => {
    const cwd = scratchFolder({ 'service/Dockerfile': '' });
    writeFileSync(join(cwd, 'script'), (await dockerlint(['--completion', shell], { cwd })).stdout);
    const offered = (line: string) => {
      writeFileSync(join(cwd, 'matches'), '');
      return execFileSync(shell, [...typist, `dockerlint ${line}`], { cwd, encoding: 'utf8', timeout: 30_000 });
    };
    expect(offered('basel')).toMatch(/^baseline\b/m);
    expect(offered('baseline pr')).toMatch(/^prune\b/m);
    expect(offered('baseline accept --dr')).toMatch(/^--dry-run\b/m);
    expect(offered('--dr').trim()).toBe('');
    expect(offered('--format sar')).toMatch(/^sarif\b/m);
    expect(offered('--select DL3007,runs-as')).toContain('runs-as-root');
    expect(offered('--fix serv')).toMatch(/^service\b/m);
  });
});
