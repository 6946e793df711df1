import { baseName } from '../source/base-name';
import type { Syntax } from './flags';
import { isManagerName, packageManager } from './package-managers';

function wrapper(valued = ''): Syntax {
  return { valued, stopsAtOperand: true };
}

const CURL: Syntax = {
  valued:
    '-A -b -c -C -d -D -e -E -F -H -K -m -o -P -Q -r -T -u -U -w -x -X -y -Y -z --cacert --capath --cert --config ' +
    '--connect-timeout --continue-at --cookie --cookie-jar --data --data-binary --data-raw --data-urlencode ' +
    '--dump-header --form --header --json --key --limit-rate --max-redirs --max-time --noproxy --output ' +
    '--output-dir --proto --proto-redir --proxy --range --referer --request --resolve --retry --retry-delay ' +
    '--retry-max-time --upload-file --url --user --user-agent --write-out',
};

const WGET: Syntax = {
  // `-n` opens the two-letter flags: `-nv` is `-n` with the value `v`.
  valued:
    '-a -A -B -D -e -i -l -n -o -O -P -Q -R -t -T -U -w -X --append-output --ca-certificate --directory-prefix ' +
    '--execute --header --input-file --output-document --output-file --password --post-data --progress --timeout ' +
    '--tries --user --user-agent --wait --waitretry',
};

const USERADD: Syntax = {
  valued:
    '-b -c -d -e -f -g -G -k -K -p -P -R -s -u -Z --base-dir --comment --expiredate --gid --groups --home ' +
    '--home-dir --inactive --key --password --prefix --root --shell --skel --uid',
};

const SYNTAXES: ReadonlyMap<string, Syntax> = new Map([
  ['busybox', wrapper()],
  ['command', wrapper()],
  ['cross-env', wrapper()],
  ['doas', wrapper('-u -C')],
  ['eatmydata', wrapper()],
  ['env', wrapper('-u -C -S --unset --chdir --split-string')],
  ['exec', wrapper('-a')],
  ['gosu', wrapper()],
  ['nice', wrapper('-n --adjustment')],
  ['nohup', wrapper()],
  ['python', wrapper('-c -W -X')],
  ['stdbuf', wrapper('-i -o -e')],
  ['su-exec', wrapper()],
  ['sudo', wrapper('-u -g -h -p -C -D -R -T -U --user --group --host --prompt --chdir')],
  ['time', wrapper('-f -o --format --output')],
  ['timeout', wrapper('-k -s --kill-after --signal')],
  ['xargs', wrapper('-a -d -E -I -L -n -P -s --arg-file --delimiter --max-args --max-procs')],

  ['chmod', { valued: '--reference' }],
  ['chown', { valued: '--from --reference' }],
  ['cp', { valued: '-t -S --target-directory --suffix' }],
  ['curl', CURL],
  ['git', { valued: '-b -c -C --branch --depth --git-dir --work-tree' }],
  ['install', { valued: '-g -m -o -t --group --mode --owner --target-directory' }],
  ['ln', { valued: '-t -S --target-directory --suffix' }],
  ['mkdir', { valued: '-m --mode' }],
  ['mv', { valued: '-t -S --target-directory --suffix' }],
  ['runuser', { valued: '-c -g -G -s -u --command --group --shell --user' }],
  ['su', { valued: '-c -g -G -s --command --group --shell' }],
  ['tar', { valued: '-C -f -T -X --directory --exclude --file --strip-components', hasBundle: true }],
  ['useradd', USERADD],
  ['wget', WGET],
]);

/** The program that a path runs: `pip` for `/usr/bin/pip3.12`. */
export function programName(path: string): string {
  const name = baseName(path);
  return /^(pip|python)[\d.]*$/.exec(name)?.[1] ?? name;
}

export function syntaxOf(program: string): Syntax {
  return SYNTAXES.get(program) ?? (isManagerName(program) ? packageManager(program).syntax : {});
}
