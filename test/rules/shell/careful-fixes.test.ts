import { describe, expect, test } from 'vitest';
import { findingsOf } from '../../support/rule-tester';
import { inBash, on, ruleFor, testCode } from './table';

describe('quotes go around the whole word', () => {
  testCode('SC2086', {
    invalid: [
      ['v=$(cat v); unzip app-$v.zip', '$v', 'v=$(cat v); unzip "app-$v.zip"'],
      ['ARG A B\nRUN ls /$A/$B', ['$A', '$B'], 'ARG A B\nRUN ls "/$A/$B"'],
      ['ARG A\nRUN make --prefix=$A/usr', '$A', 'ARG A\nRUN make --prefix="$A/usr"'],
      ['ARG A\nRUN ls $A/*.so ~/$A "x"/$A', ['$A', '$A', '$A'], 'ARG A\nRUN ls "$A"/*.so ~/"$A" "x"/"$A"'],
      ['ARG A\nRUN g="*.so"; ls $A/$g', ['$A', '$g'], 'ARG A\nRUN g="*.so"; ls "$A"/$g'],
    ],
  });
  testCode('SC2046', { invalid: [['ls /lib/$(uname -m)-gnu', '$(uname -m)', 'ls "/lib/$(uname -m)-gnu"']] });
});

describe('an argument that may be left out is not quoted', () => {
  testCode('SC2086', {
    invalid: [
      ['ARG QUIET\nRUN cp $QUIET a b', '$QUIET', null],
      ['ARG GOAL\nRUN make $GOAL', '$GOAL', null],
      ['ARG Q\nENV R=$Q\nRUN cp $R a b', '$R', null],
      ['if [ -f a ]; then q=$(cat a); fi; cp $q a b', '$q', null],
      ['ARG DIR\nRUN mkdir -p $DIR', '$DIR', 'ARG DIR\nRUN mkdir -p "$DIR"'],
      ['ARG Q\nENV R=${Q:-a}\nRUN cp $R b', '$R', 'ARG Q\nENV R=${Q:-a}\nRUN cp "$R" b'],
      ['cp a $HOME', '$HOME', 'cp a "$HOME"'],
    ],
  });
  test('and the message offers a form that keeps it optional', () => {
    const [finding] = findingsOf(ruleFor('SC2086'), { code: 'ARG QUIET\nRUN cp $QUIET a b' });
    expect(finding?.message).toContain('`${QUIET:+"$QUIET"}`');
  });
});

describe('a list or a pattern is not quoted', () => {
  testCode('SC2086', {
    invalid: [
      ['old=$(ls /opt | grep v1); rm -r $old', '$old', null],
      ['libs=$(find /app -name "*.so"); strip $libs', '$libs', null],
      [
        'one=$(find /app -name a | head -n 1); strip $one',
        '$one',
        'one=$(find /app -name a | head -n 1); strip "$one"',
      ],
      ['ENV APP=/opt/app-*\nRUN cd $APP', '$APP', null],
    ],
  });
  testCode('SC2046', {
    invalid: [
      ['cc $(php-config --includes) a.c', '$(php-config --includes)', null],
      ['cc $(pg_config --ldflags) a.c', '$(pg_config --ldflags)', null],
      ['strip $(which a b)', '$(which a b)', null],
    ],
    minor: [
      'make -j$(grep -c processor /proc/cpuinfo)',
      'ls /lib/$(gcc -dumpmachine)',
      'ls /dists/$(. /etc/os-release && echo $VERSION_CODENAME)',
      "ls /opt/$(dpkg --print-architecture | awk -F- '{ print $NF }')",
    ],
  });
  testCode('SC2295', { invalid: [['ENV END=.*\nRUN echo "${A%$END}"', '$END', null]] });
});

describe('backticks', () => {
  testCode('SC2006', {
    valid: [on('example.com/web:1', 'Set-Content a.txt "b`tc`n"')],
    invalid: [['echo "$`cat price`"', '`cat price`', null]],
  });
  test.each([
    ['debian:12', 'safe'],
    ['example.com/web:1', 'unsafe'],
  ])('on %s the fix is %s', (image, safety) => {
    expect(findingsOf(ruleFor('SC2006'), { code: on(image, 'echo "a`tb`n"') })[0]?.fix?.safety).toBe(safety);
  });
});

describe('a failure that the script puts up with stays harmless', () => {
  testCode('SC2164', {
    invalid: [
      ['cd /a 2>/dev/null; make', 'cd /a 2>/dev/null', null],
      ['pushd /a; make', 'pushd /a', null],
      [inBash('pushd /a; make'), 'pushd /a', inBash('pushd /a || exit; make')],
    ],
  });
  testCode('SC2155', { invalid: [['export CC=$(command -v clang) && make', 'CC=$(command -v clang)', null]] });
  testCode('SC3046', {
    invalid: [
      ['source ~/.bashrc; make', 'source', null],
      ['source /a/env || true', 'source', null],
    ],
  });
});

describe('redirections keep their meaning', () => {
  testCode('SC2069', { invalid: [['curl example.com 2>&1 > a.json', '2>&1', null]] });
  testCode('SC3020', { invalid: [['echo a&>b', '&>b', 'echo a >b 2>&1']] });
});

testCode('SC2004', { valid: ['ENV SIZE=2*3\nRUN echo $(($SIZE + 1))'] });
testCode('SC2196', { valid: ['grep() { egrep "$@"; }'] });
