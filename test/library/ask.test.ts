import { expect, it } from 'vitest';
import { baseImages, parse, stages, valuesAt } from '../../src/library';

const DIGEST = `sha256:${'a'.repeat(64)}`;
const TEXT = `ARG REGISTRY=ghcr.io TAG=1
FROM --platform=$TARGETPLATFORM $REGISTRY/acme/base:$TAG@${DIGEST} AS Base
ARG TAG
ARG UNSET
ENV MODE=prod DIR=$HOME/app
LABEL tag=$TAG owner=base
ONBUILD LABEL triggered=yes
FROM scratch
FROM base
ARG MODE=dev
LABEL owner=$MODE
COPY --from=1 a b
FROM tools:$TARGETARCH
`;

it('lists the images, and neither stages nor scratch', () => {
  expect(baseImages(TEXT, { buildArgs: { TAG: '2' }, platform: 'linux/arm64' })).toMatchObject([
    {
      stage: 0,
      reference: `ghcr.io/acme/base:2@${DIGEST}`,
      name: 'ghcr.io/acme/base',
      tag: '2',
      digest: DIGEST,
      platform: 'linux/arm64',
    },
    { stage: 3, written: 'tools:$TARGETARCH', reference: 'tools:arm64', digest: null, platform: null },
  ]);
  expect(baseImages(parse(TEXT))[1]).toMatchObject({ reference: null, name: 'tools', tag: null });
});

it('hands values down to the stages that are built on one', () => {
  const [base, empty, child] = stages(TEXT, { parentEnv: { HOME: '/root' } });
  expect([base!.name, base!.args, base!.labels]).toEqual(['base', { TAG: '1' }, { tag: '1', owner: 'base' }]);
  expect([empty!.from, empty!.env]).toEqual(['scratch', {}]);
  expect(child).toMatchObject({
    index: 2,
    name: null,
    parent: 0,
    needs: [0, 1],
    range: { start: { line: 9 }, end: { line: 12 } },
  });
  expect(child!.env).toEqual({ HOME: '/root', MODE: 'prod', DIR: '/root/app' });
  expect(child!.labels).toEqual({ tag: '1', owner: 'dev', triggered: 'yes' });
});

it('does not guess what an image sets', () => {
  const [base, , , tools] = stages(TEXT, {
    platform: 'linux/amd64',
    parentEnv: (image) => (image === 'tools:amd64' ? { A: 'b' } : undefined),
  });
  expect([base!.args.UNSET, base!.env]).toEqual([null, { MODE: 'prod', DIR: null }]);
  expect(tools!.env).toEqual({ A: 'b' });
});

it('gives the values at a line', () => {
  expect(valuesAt(TEXT, 2)).toEqual({ args: { REGISTRY: 'ghcr.io', TAG: '1' }, env: {}, labels: {} });
  expect(valuesAt(TEXT, 11)).toMatchObject({ args: { MODE: 'dev' }, labels: { owner: 'base' } });
  expect(valuesAt('FROM a\nENV B=c\n', 3).env).toEqual({ B: 'c' });
});

it('takes a missing build arg for unknown, and a choice among stages for no image', () => {
  const images = baseImages('ARG V\nFROM node:$V AS for-amd64\nFROM for-$TARGETARCH');
  expect(images).toMatchObject([{ reference: null, name: 'node', tag: null }]);
});
