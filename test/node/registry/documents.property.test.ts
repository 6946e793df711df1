import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDockerfile } from '../../../src/dockerfile/parse';
import { UserError } from '../../../src/messages/user-error';
import { readImage } from '../../../src/node/built-image/read-image';
import { parseConfig, parseManifest } from '../../../src/node/registry/documents';
import { imageAsDockerfile } from '../../../src/pipeline/online/image-text';
import { LIMITS } from '../../../src/source/limits';
import { SourceFile } from '../../../src/source/source-file';
import { damaged, seeded } from '../../support/property';
import { layoutOf, makeImage } from '../../support/registry';
import { scratchFolder } from '../../support/scratch';

const PLATFORM = { os: 'linux', architecture: 'amd64' };
const image = makeImage({ config: { User: 'app', Env: ['A=1'], Cmd: ['serve'] } });
const bytesOf = (document: object) => Buffer.from(JSON.stringify(document));

test('whatever text a config holds, it stays text in the Dockerfile that stands for it', () => {
  const text = fc.string({ unit: fc.constantFrom(...'aA=$"\'\\#` \n\r\té', '<<', 'RUN ', 'ARG ') });
  fc.assert(
    fc.property(text, text, text, text, (name, value, step, User) => {
      const config = { User: `u${User}`, Env: [`A${name}=${value}`], Labels: { [`a${name}`]: value }, Cmd: [value] };
      const parsed = parseConfig(bytesOf({ ...PLATFORM, config, history: [{ created_by: step }] }))!;
      const { instructions, problems } = parseDockerfile(new SourceFile('image', imageAsDockerfile(parsed)));
      const kinds = instructions.map(({ kind }) => kind).filter((kind) => kind !== 'ARG');
      expect([kinds, problems]).toEqual([['FROM', 'ENV', 'LABEL', 'USER', 'CMD'], []]);
    }),
    seeded(100),
  );
});

test('a damaged manifest is refused, or names only well-formed digests', () => {
  const documents = [...image.blobs.values()].map((text) => damaged(text, ['"', '{', '[', ',', 'null', '../']));
  fc.assert(
    fc.property(fc.oneof(...documents), (text) => {
      const manifest = parseManifest(Buffer.from(text));
      const named = manifest?.kind === 'manifest' ? [manifest.config] : manifest?.entries.map(({ digest }) => digest);
      expect((named ?? []).filter((digest) => !/^\w+:[\da-f]+$/.test(digest))).toEqual([]);
    }),
    seeded(100),
  );
});

test('a config with a longer history than a Dockerfile may have is refused', () => {
  const withSteps = (length: number) => parseConfig(bytesOf({ ...PLATFORM, history: Array(length).fill({}) }));
  expect([withSteps(1)?.history, withSteps(LIMITS.instructions + 1)]).toEqual([[''], undefined]);
});

test('an archive that is cut off or damaged gives the right config or a clear error', async () => {
  const cwd = scratchFolder(layoutOf(image));
  execFileSync('tar', ['-cf', 'app.tar', '-C', 'layout', '.'], { cwd });
  const whole = readFileSync(join(cwd, 'app.tar'));
  const expected = await readImage('app.tar', { cwd });
  await fc.assert(
    fc.asyncProperty(fc.boolean(), fc.nat(), fc.option(fc.nat(255)), async (isZipped, place, byte) => {
      const bytes = isZipped ? gzipSync(whole) : Buffer.from(whole);
      const at = place % bytes.length;
      writeFileSync(join(cwd, 'bad.tar'), byte === null ? bytes.subarray(0, at) : bytes.fill(byte, at, at + 1));
      const outcome: unknown = await readImage('bad.tar', { cwd }).catch((error: unknown) => error);
      if (outcome instanceof UserError) expect(outcome.message).toMatch(/^Cannot read the image `bad.tar`: (it|a) /);
      else expect(outcome).toEqual(expected);
    }),
    seeded(30),
  );
});
