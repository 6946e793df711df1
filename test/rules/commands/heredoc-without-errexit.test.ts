import { heredocWithoutErrexit } from '../../../src/rules/commands/heredoc-without-errexit';
import { testRule } from '../../support/rule-tester';

const heredoc = (...lines: string[]) => ['RUN <<EOF', ...lines, 'EOF'].join('\n');

testRule(heredocWithoutErrexit, {
  valid: [
    heredoc('make'),
    heredoc('set -eux', 'make', 'make install'),
    heredoc('#!/bin/bash -e', 'make', 'make install'),
    heredoc('#!/usr/bin/env python3', 'one()', 'two()'),
    heredoc('make &&', 'make install'),
    heredoc('make || exit 1', 'make install'),
    heredoc('export A=1', 'echo building', 'make'),
    heredoc('if grep -q a b; then make; fi'),
    heredoc('make', 'status=$?', 'exit $status'),
    heredoc('set +e', 'make', 'make install'),
    heredoc('set -e', 'sh -c "a; b"', 'c'),
    `SHELL ["/bin/bash", "-euc"]\n${heredoc('make', 'make install')}`,
    'RUN bash -e <<EOF\nmake\nmake install\nEOF',
    'RUN cat > /start.sh <<EOF\nmake\nmake install\nEOF',
    'RUN make; make install',
  ],
  invalid: [
    {
      code: heredoc('echo start', 'make', 'make install'),
      at: 'make',
      fixed: heredoc('set -e', 'echo start', 'make', 'make install'),
    },
    {
      code: heredoc('#!/bin/bash', '  # why', '  a', '  b'),
      at: 'a',
      fixed: heredoc('#!/bin/bash', '  # why', '  set -e', '  a', '  b'),
    },
    { code: 'RUN <<-EOF\n\ta\n\tb\nEOF', at: 'a', fixed: 'RUN <<-EOF\n\tset -e\n\ta\n\tb\nEOF' },
    { code: 'RUN bash <<EOF\na\nb\nEOF', at: 'a', fixed: 'RUN bash <<EOF\nset -e\na\nb\nEOF' },
    {
      code: heredoc('if true; then', 'a', 'b', 'fi'),
      at: 'a',
      fixed: heredoc('set -e', 'if true; then', 'a', 'b', 'fi'),
    },
    { code: 'RUN <<EOF\na\ngrep b c > d\ne\nEOF', at: 'a', message: '`|| true` after `grep`', fixed: null },
  ],
});
