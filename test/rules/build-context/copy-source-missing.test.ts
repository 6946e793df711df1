import { copySourceMissing } from '../../../src/rules/build-context/copy-source-missing';
import { testRule } from '../../support/rule-tester';

const files = { 'src/main.py': '', '.gitignore': '*.jar\ndist/\nout/*\n' };

testRule(copySourceMissing, {
  valid: [
    'COPY gone /',
    { code: 'COPY src ./src/main.py /src/ ../src . /', files },
    { code: 'COPY target/app.jar dist out out/a .git /', files },
    { code: 'COPY yarn.lock* gone/[ab] /', files },
    { code: 'COPY --from=build gone /', files },
    { code: 'COPY <<EOF /a\ntext\nEOF', files },
    { code: 'ADD https://example.com/a git@example.com:a.git /', files },
    { code: 'ARG FILE\nCOPY $FILE /', files },
    { code: '# escape=`\nFROM a\nCOPY .\\src\\Main.py /', files },
    { code: 'COPY lib/a/b /', files: { '.gitmodules': '[submodule "a"]\n\tpath = lib/a\n' } },
    { code: 'COPY build/libs/app.war /', files },
    { code: 'COPY src / # all of it', files },
    { code: 'RUN --mount=type=cache,source=gone,target=/a --mount=from=nginx,source=gone,target=/b ls', files },
    { code: 'COPY src /', files: { ...files, '.dockerignore': '*\n!src/*.py' } },
  ],
  invalid: [
    { code: 'RUN --mount=source=src/gone,target=/a ls', files, at: 'src/gone' },
    { code: 'COPY src /', files: { ...files, '.dockerignore': 'src\n!docs/*.md' }, at: 'src', message: 'add `!src`' },
    { code: 'COPY src gone /', files, at: 'gone', subject: 'gone', message: 'Correct the path' },
    { code: 'COPY src/Main.py /', files, at: 'src/Main.py', message: 'Did you mean `main.py`?' },
    {
      code: 'COPY src/main.py /',
      files: { ...files, '.dockerignore': '*\n!lib' },
      at: 'src/main.py',
      message: 'excludes it',
    },
    {
      code: 'COPY ../Dockerfile /',
      files,
      invocation: { context: { kind: 'dir', value: 'src' } },
      at: '../Dockerfile',
      message: 'not in the build context `src`. `..` cannot leave',
    },
    {
      code: 'COPY --from=app main.py other.py /',
      files,
      invocation: { contexts: new Map([['app', { kind: 'dir', value: 'src', isPrivate: true }]]) },
      at: 'other.py',
      message: 'not in the build context. ',
    },
  ],
});
