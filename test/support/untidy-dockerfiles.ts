import fc from 'fast-check';

const blanks = fc.constantFrom('', '', ' ', '  ', '    ', '\t', '\t\t', ' \t', '      ');
const between = fc.constantFrom('', '', '', '\n', '# note\n', '   # note \\\n', ' \\\n', '  \n');
const lineBreak = fc.tuple(blanks, blanks, between, blanks).map(([a, b, c, d]) => `${a}\\${b}\n${c}${d}`);

/** Blanks or a continuation. Now and then a continuation with no blank, which joins two words. */
export const untidyGap = fc.oneof(fc.constantFrom(' ', ' ', '   ', '\t'), lineBreak);

/** Each space of the text becomes a gap, also inside quotes. */
export const untidy = (text: string) =>
  fc
    .tuple(...text.split(/( )/).map((part) => (part === ' ' ? untidyGap : fc.constant(part))))
    .map((all) => all.join(''));

const INSTRUCTIONS = [
  'from alpine as tools',
  'RUN a && b "c d" && e \'f g\'',
  'run --mount=type=cache,target=/a --network=none a ; if b ; then c $( d e ) ; fi',
  'RUN A="$( b "c d" )" e ${F:-g h} i\\ j # k',
  'RUN cat <<A > /a && cat <<-B\n\ta\t\n\n\nA\n\tb\n\tB',
  'Copy --link <<A /a\nrun\t\nA',
  'copy [ "a b" , "/c" ]',
  'CMD [ "a" , "b c" ]',
  'env A=b C="d e" F=g\\ h',
  'ENV A b c',
  'LABEL a=b c=d',
  'arg A B=c',
  'onbuild run a && b',
  'healthcheck --retries=1 cmd a b',
  'WORKDIR /a b',
  'SHELL [ "cmd" , "/c" ]',
  'expose 80 443',
];

const entry = fc
  .tuple(blanks, fc.oneof(...INSTRUCTIONS.map(untidy), fc.constantFrom('', '', '# a', '#', 'USER\u00a0a')), blanks)
  .map(([lead, text, end]) => lead + text + (text.includes('<<') ? '' : end));

/** Mostly valid, and laid out in every wrong way. */
export const untidyDockerfile = fc
  .tuple(
    fc.constantFrom('', '', '\n', '\ufeff', '\n# escape=`\n', '# syntax=docker/dockerfile:1 \n'),
    fc.array(entry, { maxLength: 5 }),
    fc.constantFrom('', '\n', '\n\n ', ' \\\n'),
    fc.constantFrom('\n', '\n', '\r\n'),
  )
  .map(([top, entries, end, newline]) =>
    (top + ['from debian:12', ...entries].join('\n') + end).replaceAll('\n', newline),
  );
