import type { Draft } from '../../src/playground/draft';
import type { RuleMetadata } from '../../src/rules/metadata';

/** One of a rule's examples as a project that the playground can open. The example is its first file. */
export function exampleDraft({ id, name, severity, examples }: RuleMetadata, which: 'bad' | 'good'): Draft {
  const { of = 'Dockerfile', files, [which]: text } = examples;
  const needsBase = of === 'Dockerfile' && !/^\s*FROM\s/im.test(text) && id !== 'syntax/missing-from';
  const example = `${needsBase ? 'FROM debian:12\n' : ''}${text}\n`;
  const config = severity === 'off' && { '.dockerlint.yaml': `rules:\n  ${name}: warning\n` };
  const others = Object.entries({ ...config, ...files }).filter(([path]) => path !== of);
  return {
    files: [{ path: of, text: example }, ...others.map(([path, content]) => ({ path, text: content }))],
    isWhole: files !== undefined || of !== 'Dockerfile',
  };
}
