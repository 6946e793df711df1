import { expect, test } from 'vitest';
import { findingsOf } from '../../support/rule-tester';
import { heredoc, inBash, on, ruleFor, testCode } from './table';

testCode('SC2086', {
  valid: [
    'cp "$FROM_HERE" "${TO}/x"',
    'ENV APP=/srv/app\nRUN mkdir $APP/bin',
    'ARG TARGETARCH\nRUN tar xf app-$TARGETARCH.tgz',
    'ENV TOOLS="git curl"\nRUN apt-get install $TOOLS',
    'ARG BUILD_FLAGS\nRUN go build $BUILD_FLAGS',
    'ARG EXTRA=""\nRUN make $EXTRA',
    'dir=/opt; sub="$dir/app"; ls $sub',
    'true && dir=/opt && ls $dir',
    'case "$(arch)" in x86_64) cpu=x64;; aarch64) cpu=arm;; *) exit 1;; esac; ls $cpu',
    'if true; then out=a; else out=b; fi; ls $out',
    'for name in a b; do ls $name; done',
    'count=$((1 + 2)); seq $count $# $$ ${#count}',
    'out=a; (out="b c"); ls $out',
    'show() { ls $dir; }; dir=/opt; show',
    'copy=$SOURCE; case $copy in a) ;; esac',
    'let a=1; ((b++)); seq $a $b',
    'out=a; out="b c" & ls $out ${out:-d e}',
    '$CC -o app',
    'make ${DEBUG:+-d}',
    ': ${PORT:=80}',
    'export PATH=$HOME/bin',
    'SHELL ["/bin/zsh", "-c"]\nRUN ls $DIR',
    'SHELL ["pwsh", "-c"]\nRUN ls $DIR',
    'ls $DIR && && pwd',
    'cat <<EOF\n$DIR\nEOF',
  ],
  invalid: [
    ['ARG DIR\nRUN mkdir $DIR/bin', '$DIR', 'ARG DIR\nRUN mkdir "$DIR/bin"'],
    ['cp ${A} \\\n  ${B:-x}', ['${A}', '${B:-x}'], 'cp ${A} \\\n  "${B:-x}"'],
    ['ENV DIR="/my files"\nRUN cd $DIR', '$DIR', null],
    ['ARG ON=""\nRUN [ $ON = yes ]', '$ON', 'ARG ON=""\nRUN [ "$ON" = yes ]'],
    ['if true; then out=a; fi; ls $out', '$out', null],
    ['out=a; read -r out; ls $out', '$out', 'out=a; read -r out; ls "$out"'],
    [
      'out=a; while true; do cd $out; out=$(cat next); done',
      '$out',
      'out=a; while true; do cd "$out"; out=$(cat next); done',
    ],
    ['go() { cd $to; }; to=a; go; to="b c"; go', '$to', null],
    ['for file in ./*; do cat $file; done', '$file', 'for file in ./*; do cat "$file"; done'],
    ['tools="git curl"; which $tools', '$tools', null],
    ['deps=$(cat list); apk add $deps', '$deps', null],
    ['echo "`ls $DIR`"', '$DIR', null],
    [heredoc('set -e', 'cd $DIR'), '$DIR', heredoc('set -e', 'cd "$DIR"')],
    [on('example/app', 'export TO=$HOME/bin'), '$HOME', on('example/app', 'export TO="$HOME/bin"')],
  ],
  serious: ['ARG DIR\nRUN mkdir $DIR', 'name=$(cat name); touch $name'],
  minor: [
    'ls $JAVA_HOME',
    'ARG APP_VERSION\nRUN tar xf app-$APP_VERSION.tgz',
    'work=$(mktemp -d); ls $work',
    'ARG A\nRUN echo $A',
  ],
  beyondHadolint: ['ARG DIR\nRUN mkdir $DIR', 'ARG DIR\nRUN to="$DIR/a"; ls $to', 'cat <<EOF > $OUT\na\nEOF'],
});

test('the value that a build gives an ARG decides', () => {
  const code = 'ARG DIR=/app\nRUN mkdir $DIR/bin';
  expect(findingsOf(ruleFor('SC2086'), { code, args: { DIR: '/srv' } })).toEqual([]);
  expect(findingsOf(ruleFor('SC2086'), { code, args: { DIR: '/my app' } })).toHaveLength(1);
});

test('subjects survive braces, flags and other arguments', () => {
  const subjectsOf = (id: string, code: string) => findingsOf(ruleFor(id), { code }).map(({ subject }) => subject);
  expect(subjectsOf('SC2086', 'RUN mkdir $DIR && /bin/mkdir -p a ${DIR}/b')).toEqual(['mkdir $DIR', 'mkdir $DIR']);
  expect(subjectsOf('SC2046', 'RUN cd $(curl -u me:hunter2 host)')).toEqual(['cd $(curl)']);
});

testCode('SC2046', {
  valid: [
    'cd "$(pwd)"',
    'here=$(pwd)',
    'touch $(seq 3)',
    'for a in $(ls); do :; done',
    'make `# why` all',
    '$(which cc) -v',
  ],
  invalid: [
    ['make -j$(nproc)', '$(nproc)', 'make -j"$(nproc)"'],
    ['[ `cat mode` = on ]', '`cat mode`', '[ "`cat mode`" = on ]'],
    ['apt-get install $(cat list)', '$(cat list)', null],
    ['cc $(pkg-config --libs ssl)', '$(pkg-config --libs ssl)', null],
  ],
  serious: ['cd $(cat home)', 'ls $(cat home)/bin'],
  minor: ['make -j$(nproc || echo 1)', 'ls /lib/$(uname -m | tr _ -)', 'rm $(cat list)', 'mkdir db-$(date -I)'],
});

testCode('SC2068', {
  valid: ['ls "$@" ${#list[@]} ${@:+"$@"}'],
  invalid: [['ls $@ ${list[@]}', ['$@', '${list[@]}'], 'ls "$@" "${list[@]}"']],
});
testCode('SC2048', {
  valid: ['echo "$*"', 'all=$*'],
  invalid: [['ls $* ${a[*]}', ['$*', '${a[*]}'], 'ls "$@" "${a[@]}"']],
});
testCode('SC2145', { valid: ['ls "$@"', 'echo "got $*"'], invalid: [['echo "got $@"', '$@']] });
testCode('SC2206', {
  valid: [inBash('a=("$B" $# [$i]=$C)'), inBash('b=1; a=($b)')],
  invalid: [[inBash('a=(x $B)'), '$B']],
});
testCode('SC2207', { valid: [inBash('a=("$(ls)")')], invalid: [[inBash('a=($(ls))'), '$(ls)']] });
testCode('SC2231', {
  valid: ['for a in $LIST; do :; done', 'ENV D=/a\nRUN for a in $D/*; do :; done'],
  invalid: [['for a in $D/*; do :; done', '$D', 'for a in "$D"/*; do :; done']],
});
testCode('SC2295', {
  valid: ['echo "${A#"$B"}" "${A%.*}"'],
  invalid: [['echo "${A%%$B*}"', '$B', 'echo "${A%%"$B"*}"']],
});

testCode('SC2046', {
  minor: [
    '[ $(php -r "echo PHP_MAJOR_VERSION;") = 8 ]',
    `cd $(php -r "echo ini_get('extension_dir');")`,
    "cp -R $(go list -m -f='{{.Dir}}' example.com/m)/include /opt",
  ],
  serious: ['cd $(php -r "echo file_get_contents(\'home\');")'],
});

testCode('SC2086', {
  invalid: [['while read -r line; do wget -O $line; done < list', '$line', null]],
  minor: [
    '[ $DEBUG = true ]',
    'ARG MODE\nRUN [ -z $MODE ]',
    'ARG MODE\nRUN [ ! -z $MODE ]',
    'ARG MIRROR\nRUN test $MIRROR',
    'dir=/opt/$(node -v); ls $dir',
  ],
  serious: [
    'ARG DEBUG\nRUN [ $DEBUG = on ]',
    'ARG DEBUG\nRUN [ $DEBUG != true ]',
    'ARG MIRROR\nRUN [ -n $MIRROR ]',
    'ARG OUT\nRUN wget -O $OUT a',
  ],
});

testCode('SC2046', {
  minor: ['cd /opt/$(if [ -f a ]; then echo 12; else lsb_release -rs; fi)', 'cd $([ -f a ] && echo 22.04 || uname -m)'],
  serious: ['cd $([ -f a ] && echo a || cat b)', 'cd $(if true; then echo a b; else pwd; fi)'],
});
