import { describe, expect, it } from 'vitest';
import { format } from '../../src/format/format';
import type { FormatOptions } from '../../src/format/options';

const FROM = 'FROM debian:12\n';
const lines = (...all: string[]) => `${all.join('\n')}\n`;
const continued = (...all: string[]) => `${all.join(' \\\n')}\n`;

function expectFormat(before: string, after: string, options?: FormatOptions) {
  expect(format(before, options)).toBe(after);
  expect(format(after, options)).toBe(after);
}

describe('within a line', () => {
  it.each([
    ['from   --platform=linux/arm64\talpine  as  tools', 'FROM --platform=linux/arm64 alpine AS tools'],
    ['  copy  --link   a   b  /c/  ', 'COPY --link a b /c/'],
    ['onbuild  run  make', 'ONBUILD RUN make'],
    ['healthcheck --retries=2  cmd  [ "true" ]', 'HEALTHCHECK --retries=2 CMD ["true"]'],
    ['healthcheck none', 'HEALTHCHECK NONE'],
    ['CMD [ "a  b" ,"\\u00e9\\",  ]"  ]', 'CMD ["a  b", "\\u00e9\\",  ]"]'],
    ['ENTRYPOINT [ ]', 'ENTRYPOINT []'],
    ['VOLUME [ "/a","/b" ]', 'VOLUME ["/a", "/b"]'],
    ['ENV   A="x   y"    B=a\\  C=\'  \'', 'ENV A="x   y" B=a\\  C=\'  \''],
    ['arg A=1   B', 'ARG A=1 B'],
    ['EXPOSE  80   443', 'EXPOSE 80 443'],
    ['WORKDIR   /my   folder', 'WORKDIR /my   folder'],
    ['ENV   A    b   c', 'ENV A    b   c'],
    ['RUN   echo   a', 'RUN echo   a'],
    ["CMD   [ 'a' ,'b' ]", "CMD [ 'a' ,'b' ]"],
    ['copy  --link  --  a  b', 'COPY  --link  --  a  b'],
  ])('%s', (before, after) => expectFormat(FROM + before, `${FROM}${after}\n`));
});

describe('continued lines', () => {
  it.each([
    [
      'puts the commands of a chain at one level',
      lines('RUN a   \\  ', '&& b\\', '       --flag \\', ' && c'),
      continued('RUN a', '    && b', '        --flag', '    && c'),
    ],
    ['lines arguments up', continued('RUN a', ' b', '      c', '   d'), continued('RUN a', '    b', '    c', '    d')],
    [
      'keeps the nesting of a script',
      continued('RUN set -e;', 'if a; then', '   b;', 'fi'),
      continued('RUN set -e;', '    if a; then', '        b;', '    fi'),
    ],
    [
      'moves an indented comment, and not one at the margin',
      lines('RUN a \\', '# one', ' # two', ' \\', ' && b'),
      lines('RUN a \\', '# one', '    # two', '    \\', '    && b'),
    ],
    ['drops a blank line', lines('RUN a \\', '', '    && b'), continued('RUN a', '    && b')],
    ['indents an array', continued('CMD [', ' "a",', '"b"', '  ]'), continued('CMD [', '    "a",', '    "b"', ']')],
    ['indents pairs', continued('ENV A=1', ' B=2', '        C=3'), continued('ENV A=1', '    B=2', '    C=3')],
  ])('%s', (_, before, after) => expectFormat(FROM + before, FROM + after));

  it.each([
    ['double quotes', lines('RUN echo "a   \\', ' b"')],
    ['single quotes', lines("RUN echo 'a\\", "b'")],
    ['quotes inside a substitution', lines('RUN echo "$(echo "a   \\', ' b")"')],
    ['a word that is split', lines('RUN ./con\\', 'figure')],
    ['an escaped space', lines('RUN echo a\\ \\', 'b')],
    ['a label', lines('LABEL a="b   \\', ' c"')],
    ['a value with no `=`', lines('ENV A b   \\', ' c')],
    ['a JSON string', lines('CMD ["a   \\', ' b"]')],
    ['Python', lines('SHELL ["python3", "-c"]', 'RUN print(1,   \\', ' 2)')],
    ['cmd', lines('FROM mcr.microsoft.com/windows/nanoserver:ltsc2022', 'RUN echo a   \\', ' b')],
    ['a script that the shell refuses', lines('RUN echo "a   \\', ' b')],
    ['a heredoc', lines('RUN <<EOF', '  run  a  ', '', '', '  # b \\ ', 'EOF', 'COPY <<-A /a', '\t ', '\tA')],
    ['a blank line that shows a stray continuation', lines('RUN a \\', '', '    USER app')],
    ['pairs below the first one', continued('LABEL a=1', '      b=2')],
    ['deeper alignment', continued('RUN a', '    && install b', '               c')],
  ])('leaves alone: %s', (_, text) => expectFormat(FROM + text, FROM + text));

  it('follows the indentation that most of the file has', () => {
    const usual = continued('RUN a', '\t&& b').repeat(2);
    expectFormat(FROM + usual + continued('RUN c', '    && d'), FROM + usual + continued('RUN c', '\t&& d'));
  });

  it('takes the indentation from the options', () => {
    const nested = (unit: string) => FROM + continued('RUN a', `${unit}&& b`, `${unit}${unit}c`);
    expectFormat(nested('\t'), nested('    '), { indentStyle: 'space' });
    expectFormat(nested('\t'), nested('   '), { indentStyle: 'space', indentSize: 3 });
    expectFormat(nested('    '), nested('  '), { indentSize: 2 });
    expectFormat(nested('  '), nested('\t'), { indentStyle: 'tab', indentSize: 2 });
    expect(() => format(FROM, { indentSize: 0 })).toThrow('indentSize must be a whole number from 1 to 16, not 0.');
  });

  it('knows the escape directive', () => {
    const top = `# escape=\`\n${FROM}`;
    expectFormat(`${top}ENV A=c:\\   \`\nB=2\n`, `${top}ENV A=c:\\ \`\n    B=2\n`);
  });
});

describe('the whole file', () => {
  it('keeps at most one blank line, and none at either end', () =>
    expectFormat(`\n \n${FROM}\n\t\n\n  # why  \nUSER app\n\n\n`, `${FROM}\n# why\nUSER app\n`));

  it.each(['\n# escape=`\n', '\n# syntax=other/frontend\n', ' #!/usr/bin/env build\n# check=error=true\n'])(
    'does not turn a comment into a parser directive: %j',
    (top) => expectFormat(top + FROM, top + FROM),
  );

  it('keeps a byte order mark and each line ending', () =>
    expectFormat(
      '\ufefffrom a \r\n\r\n\r\nrun b\\\r\n c\nuser d\r\ncmd e',
      '\ufeffFROM a\r\n\r\nRUN b \\\r\n    c\nUSER d\r\nCMD e\r\n',
    ));

  it('can leave the ends of lines as they are', () =>
    expectFormat('from a  \nuser b', 'FROM a  \nUSER b', { finalNewline: false, trimTrailingWhitespace: false }));

  it('keeps stages indented with a tab, if most of them are', () => {
    const indented = lines('FROM a', '\t# why', '\tUSER b', 'FROM c', '\tUSER d', '\tCMD e');
    expectFormat(indented.replace('\tCMD', 'CMD'), indented);
    expectFormat(indented, indented.replaceAll('\t', ''), { indentStages: false });
    expectFormat('FROM a\n\tUSER b\n', 'FROM a\nUSER b\n', { indentStages: true });
  });

  it.each([
    'from a\nRNU  b  ',
    'from a\nrun <<EOF\n',
    'run  a',
    '',
    '# syntax=other/frontend\nfrom  a',
    `from a\nenv A=${'${B:-'.repeat(200)}`,
  ])('leaves alone what it cannot be sure of: %#', (text) => expect(format(text)).toBe(text));
});
