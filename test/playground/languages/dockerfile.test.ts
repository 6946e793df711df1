import { classHighlighter, highlightTree } from '@lezer/highlight';
import { expect, test } from 'vitest';
import { languageOf } from '../../../src/playground/languages/language-of';

function tokensOf(text: string) {
  const tokens: string[] = [];
  highlightTree(languageOf('api/Dockerfile.dev')!.parser.parse(text), classHighlighter, (from, to, classes) => {
    tokens.push(`${classes.replace('tok-', '')} ${text.slice(from, to)}`);
  });
  return tokens;
}

test.each([
  ['from a:${TAG} as b', ['keyword from', 'variableName2 ${TAG}', 'keyword as']],
  ['ONBUILD RUN --network=none ls --all', ['keyword ONBUILD', 'keyword RUN', 'propertyName --network=none']],
  ['RUN a \\\n# b\n  env c\nUSER d', ['keyword RUN', 'operator \\', 'comment # b', 'keyword USER']],
  ['RUN <<EOF\nfrom os\nEOF\nUSER a', ['keyword RUN', 'meta <<EOF', 'string from os', 'meta EOF', 'keyword USER']],
  ['RUN cat <<<a\nUSER a', ['keyword RUN', 'keyword USER']],
])('colours %j', (text, tokens) => {
  expect(tokensOf(text)).toEqual(tokens);
});
