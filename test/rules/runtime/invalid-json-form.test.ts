import { invalidJsonForm } from '../../../src/rules/runtime/invalid-json-form';
import { testRule } from '../../support/rule-tester';

const repaired = (keyword: string, at: string, fixed: string, message: string) => ({
  code: `${keyword} ${at}`,
  at,
  fixed: `${keyword} ${fixed}`,
  message,
});

testRule(invalidJsonForm, {
  valid: [
    'CMD ["a", "b"]',
    'CMD []',
    'RUN [ -f x ]',
    'RUN [ "$A" = "b" ] && make',
    'RUN [ "$A" "=" "b" ]',
    'RUN [ "a,b" != "$B" ] || make',
    'RUN [[ "$A" ]]',
    "RUN [Net.ServicePointManager]::SecurityProtocol = 'Tls12'",
    'RUN [void](Get-Item x)',
    'COPY [ab]*.txt /srv/',
    'COPY ["a b", "/srv/"]',
    'HEALTHCHECK CMD [ -e /ready ]',
    'HEALTHCHECK NONE',
  ],
  invalid: [
    repaired('CMD', `['a', 'say "b"']`, '["a", "say \\"b\\""]', 'double quotes'),
    repaired('CMD', '[“a”, “b”]', '["a", "b"]', 'double quotes'),
    repaired('ENTRYPOINT', '[ "a", \\\n  "b", ]', '[ "a", \\\n  "b" ]', 'last comma'),
    repaired('RUN', '[ "npm" "start" ]', '[ "npm", "start" ]', 'Put a comma'),
    repaired('CMD', '[npm, start]', '["npm", "start"]', 'double quotes'),
    repaired('CMD', '["C:\\app\\run.exe"]', '["C:\\\\app\\\\run.exe"]', 'backslash'),
    repaired('HEALTHCHECK CMD', "['probe']", '["probe"]', 'shell'),
    repaired('VOLUME', '[/data]', '["/data"]', 'part of a path'),
    { code: 'CMD ["a"] # why', at: '["a"] # why', message: 'Move the comment', fixed: null },
    { code: 'CMD ["a", "b"', at: '["a", "b"', message: 'Close each quote', fixed: null },
    { code: "CMD ['serve', '${PORT}']", at: "['serve', '${PORT}']", message: 'needs a shell', fixed: null },
    { code: 'CMD [a, &&, b]', at: '[a, &&, b]', message: 'needs a shell', fixed: null },
    { code: "CMD ['npm start']", at: "['npm start']", message: 'needs a shell', fixed: null },
    { code: "CMD ['sh', '-c', 'a $B']", at: "['sh', '-c', 'a $B']", fixed: 'CMD ["sh", "-c", "a $B"]' },
  ],
});
