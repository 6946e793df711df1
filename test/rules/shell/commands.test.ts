import { heredoc, inBash, on, testCode } from './table';

testCode('SC2164', {
  valid: [
    'cd a && make',
    'make && cd a',
    'set -eu; cd a; make',
    'SHELL ["/bin/sh", "-ec"]\nRUN cd a; make',
    heredoc('#!/bin/sh -e', 'cd a', 'make'),
    'if cd a; then make; fi',
    'cd ../..; make',
  ],
  invalid: [
    ['cd a; make', 'cd a', 'cd a || exit; make'],
    ['make && cd a; make', 'cd a', null],
    [heredoc('cd a', 'make'), 'cd a', heredoc('cd a || exit', 'make')],
  ],
});
testCode('SC2103', {
  valid: ['cd a && make && cd ..', 'set -e; cd a; cd ..', 'cd ..; cd ..'],
  invalid: [['cd a; make; cd -', 'cd -']],
});

testCode('SC2114', {
  valid: ['rm -rf /var/lib/apt/lists/* /tmp/* /usr/share/doc usr', 'rm /usr'],
  invalid: [['rm -fr /var/lib /apt /usr/{bin,src}', ['/var/lib', '/usr/{bin,src}']]],
  minor: ['rm -r /media'],
});
testCode('SC2115', {
  valid: ['rm -r "${A:?}"/* "$A" "$A/app"', 'ENV A=/app\nRUN rm -r "$A"/*', 'a=/app; rm -r "$a/lib"'],
  invalid: [['rm -r "$A"/* /usr/"$B" /etc/*', ['"$A"/*', '/usr/"$B"', '/etc/*']]],
  serious: ['ARG A\nRUN rm -r "$A/"'],
});

testCode('SC2015', {
  valid: [
    'a && b || exit 1',
    'a && b || { echo no; exit 1; }',
    'a || b && c',
    'a && (b || true)',
    'for s in a b; do get && break || :; done',
  ],
  invalid: [['a && b && c || true', 'true']],
});
testCode('SC2251', {
  valid: [
    '! grep a b; make',
    'set -e; make; ! grep a b',
    'set -e; ! grep a b || exit 1; make',
    'set -e; if ! a; then b; fi; c',
  ],
  invalid: [['set -e; ! grep a b; make', '! grep a b']],
});

testCode('SC2044', {
  valid: ['for a in $(find . | sort); do :; done'],
  invalid: [['for a in `find .`; do :; done', '`find .`']],
});
testCode('SC2045', { valid: ['for a in ./*; do :; done'], invalid: [['for a in $(ls b); do :; done', '$(ls b)']] });
testCode('SC2013', {
  valid: ['for a in $(seq 3); do :; done'],
  invalid: [['for a in $(cat b | sort); do :; done', '$(cat b | sort)']],
});
testCode('SC2043', {
  valid: ['for a in $B; do :; done', 'for a in {1..3}; do :; done'],
  invalid: [['for a in /b; do :; done', '/b']],
});

testCode('SC2010', { valid: ['cat a | grep b'], invalid: [['ls -l | grep a', 'ls']] });
testCode('SC2012', { valid: ['ls | grep a', 'ls -N | head'], invalid: [['ls | head -1', 'ls']] });
testCode('SC2038', { valid: ['find . -print0 | xargs -r0 rm'], invalid: [['find . | xargs -r rm', 'find']] });
testCode('SC2216', {
  valid: ['yes | cp -i a b', 'a | xargs rm', 'a | cp /dev/stdin b', 'a | echo "$(cat)"'],
  serious: ['find . | rm'],
  minor: ['yes | cp a b'],
  beyondHadolint: ['make | true'],
});

testCode('SC2094', {
  valid: ['sort a > b', 'echo a > a', 'cat /dev/null > /dev/null', 'sort a > b && sort b > a'],
  invalid: [['cat "$A" | sort > "${A}"', '"${A}"']],
  serious: ['envsubst < a > a'],
  minor: ['tool completion bash > bash'],
});
testCode('SC2069', {
  valid: ['a > b 2>&1', 'a 2>&1 > b | c', 'errors=$(a 2>&1 > b)'],
  invalid: [['a 2>&1 >/dev/null', '2>&1', 'a >/dev/null 2>&1']],
});

testCode('SC2028', {
  valid: ['echo "a\\nb"', inBash('echo -ne "a\\nb"'), inBash("echo $'a\\nb' 'a\\.b'")],
  invalid: [[on('alpine:3', 'echo "a\\tb"'), '"a\\tb"']],
});
testCode('SC2059', {
  valid: ['printf "%s" "$A"', 'printf -v "$A" b', 'printf "%${W}s" a'],
  invalid: [['printf -- "a$B"', '$B']],
});

testCode('SC2021', { valid: ["tr -d '[:space:]'", "tr -d '[]'"], invalid: [["tr -d '[0-9]'", "'[0-9]'"]] });
testCode('SC2162', { valid: ['read -sr a', 'read -t 0'], invalid: [['read a', 'read', 'read -r a']] });
testCode('SC2174', { valid: ['mkdir -p -m 700 /a ./b', 'mkdir -m 700 a/b'], invalid: [['mkdir -pm 700 a/b', 'a/b']] });
testCode('SC2185', { valid: ['find -L . -name a', 'find --version'], invalid: [['find -L -name a', 'find']] });
testCode('SC2196', {
  invalid: [
    ['egrep a b', 'egrep', 'grep -E a b'],
    ['/bin/egrep a', '/bin/egrep', null],
  ],
});
testCode('SC2226', { valid: ['ln -s a b', 'ln -s a/*', 'ln -s $PAIR'], invalid: [['ln -sf /a', '/a']] });

testCode('SC2091', { valid: ['$(which cc) -v', 'eval "$(a)"', '$(npm bin)/ng'], invalid: [['a && $(b)', '$(b)']] });
testCode('SC2211', { valid: ['ls a*', '[ -f a ]'], invalid: [['./a-*/run', './a-*/run']] });
testCode('SC2215', { valid: ['make -j2'], invalid: [['make; \\\n  --jobs=2', '--jobs=2']] });

testCode('SC2115', {
  valid: [
    'ARG P\nENV P=${P:-/opt}\nRUN rm -r $P/lib',
    'ARG P\nENV Q=/opt/$P R=${P:?}\nENV S=$R\nRUN rm -r $Q/lib $S/lib',
    'ARG P\nRUN p=${P:-/opt}; rm -r "$p/lib"',
    'ARG P\nRUN : "${P:?}"; rm -r "$P/lib"',
  ],
  serious: ['ARG P\nRUN rm -r "$P/lib"; : "${P:?}"', 'ARG P\nRUN p=${P-/opt}; rm -r "$p/lib"'],
});

testCode('SC2059', {
  valid: ['ENV TEXT="a\\nb"\nRUN printf "$TEXT"', 'row="%s: %s"; printf "$row" a b'],
  invalid: [['ENV LINK=a%20b\nRUN printf "$LINK"', '$LINK']],
});
