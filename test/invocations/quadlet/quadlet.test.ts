import { describe, expect, it } from 'vitest';
import { QUADLET } from '../../../src/invocations/quadlet/source';
import { buildsOf, DOCKERFILE } from '../commands/resolved';

const FILES = { 'units/Containerfile': DOCKERFILE, 'api/Containerfile': DOCKERFILE };

describe('a Quadlet', () => {
  it.each([
    ['SetWorkingDirectory=unit', ['units/Containerfile in units']],
    ['SetWorkingDirectory=file\nFile=../api/Containerfile', ['api/Containerfile in api']],
    [
      'SetWorkingDirectory=../api\nTarget=prod\nBuildArg=Z=0\nBuildArg=\nBuildArg=A=1 "B=2 %h"\nPodmanArgs=--build-arg \\\n C=3',
      ['api/Containerfile in api --target prod A=1 B=2 ? C=3'],
    ],
    ['SetWorkingDirectory=%h/app', []],
    ['File=/etc/app/Containerfile', []],
    ['SetWorkingDirectory=unit\n[Service]\nWorkingDirectory=/srv', []],
  ])('%j', async (text, expected) => {
    expect(await buildsOf(QUADLET, { ...FILES, 'units/app.build': `[Build]\nImageTag=app\n${text}` })).toEqual(
      expected,
    );
  });
});
