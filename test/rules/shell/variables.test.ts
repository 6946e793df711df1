import { testRule } from '../../support/rule-tester';
import { inBash, on, ruleFor, testCode } from './table';

testCode('SC2155', {
  valid: ['A=$(id); export A', 'export A="$B" C=$((1 + 1))', inBash('f() { local -r a="$(id)"; }')],
  invalid: [
    ['export A="$(cat a)" && make', 'A="$(cat a)"', 'A="$(cat a)" && export A && make'],
    ['set -e; export A=`cat a`; make', 'A=`cat a`', 'set -e; A=`cat a`; export A; make'],
    ['true || export A=$(cat a)', 'A=$(cat a)', null],
    ['export A=$(cat a) B=1', 'A=$(cat a)', null],
  ],
  serious: ['readonly A="v$(cat a)"'],
  minor: ['export GNUPGHOME="$(mktemp -d)"'],
});

testCode('SC2154', {
  valid: [
    'echo "$JAVA_HOME $http_proxy $1"',
    'ARG port\nENV host=a\nRUN echo "$host:$port"',
    'FROM debian:12 AS a\nENV host=a\nFROM a\nRUN echo "$host"',
    'echo "${port:-80}" "${!npm_*}"',
    'let total=1; echo "$total"',
    '[ -n "$port" ] && echo "$port"',
    '. ./env && echo "$port"',
    'while read -r -d x key value; do echo "$key$value"; done',
    'deps=git set -x && echo "$deps"',
    'RUN --mount=type=secret,id=a,env=token echo "$token"',
  ],
  invalid: [
    ['RUN port=80\nRUN echo "$port" "${port}"', '$port'],
    ['port=80 make && echo "$port"', '$port'],
    ['echo "proxy_set_header Host $host;"', '$host'],
  ],
});

testRule(ruleFor('SC2154'), {
  valid: [],
  invalid: [
    { code: 'ARG port=80\nFROM debian:12\nRUN echo "$port"', at: '$port', message: 'Add `ARG port` to this stage' },
    { code: 'ARG port=80\nRUN echo "$prot"', at: '$prot', message: 'Did you mean `port`?' },
  ],
});

testCode('SC2153', {
  valid: [
    'ENV JAVA8_HOME=/a\nRUN ls "$JAVA9_HOME"',
    on('python:3', 'PYTHON_VERSIONS=1; ls "$PYTHON_VERSION"'),
    'ls "$OTHER"',
  ],
  invalid: [
    ['ARG VERSION\nRUN ls "$VERISON"', '$VERISON'],
    ['prefix=/a; ls "$PREFIX"', '$PREFIX'],
  ],
});

testCode('SC2034', {
  valid: [
    'CC=clang make',
    'export CC=clang && make',
    'ENV CC=gcc\nRUN CC=clang && make',
    'PATH=/a:$PATH; LANG=C; IFS=,; make',
    'n=1; echo $((n + 1))',
    'set -a; CC=clang; make',
    'mode=a; . ./setup',
    "a=1; trap 'echo $a' EXIT",
    'alias ll="ls -l"',
    'for _ in 1 2; do make; done',
  ],
  invalid: [
    ['DEBIAN_FRONTEND=noninteractive && apt-get update', 'DEBIAN_FRONTEND'],
    ['a=1; a=2', 'a'],
    [inBash('(( total = 1 ))'), 'total'],
  ],
  minor: ['for try in 1 2; do make; done'],
});

testCode('SC2209', { valid: ['NODE_ENV=test npm ci', 'a="pwd"', 'export PAGER=cat'], invalid: [['day=date', 'date']] });
testCode('SC2004', {
  valid: ['echo $((a + $1 + ${#b} + 10#$c))', inBash('declare -A m; m[$k]=1')],
  invalid: [
    ['echo $(($a + ${b}))', ['$a', '${b}'], 'echo $((a + b))'],
    [inBash('list[$i]=1'), '$i', inBash('list[i]=1')],
  ],
});

testCode('SC2155', { minor: ['export ROOT="$(echo "$HOME"/share)"'], serious: ['export ROOT="$(echo a | jq .)"'] });
