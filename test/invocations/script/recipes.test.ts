import { describe, expect, it } from 'vitest';
import { SCRIPT } from '../../../src/invocations/script/source';
import { buildsOf, DOCKERFILE, place, resolved } from '../commands/resolved';

const FILES = { Dockerfile: DOCKERFILE, 'api/Dockerfile': DOCKERFILE, 'web/Dockerfile': DOCKERFILE };
const API = 'api/Dockerfile in api';
const WEB = 'web/Dockerfile in web';

describe('a Makefile', () => {
  it.each([
    ['image:\n\t@docker build api', [API]],
    ['image: ; docker build api', [API]],
    ['DOCKER ?= docker\nDIR = $(NAME)\nNAME := api # why\nimage:\n\t$(DOCKER) build ${DIR}', [API]],
    ['A = api\nDIR := $(A)\nA = web\nimage:\n\tdocker build $(DIR)', [API]],
    ['F = --target prod\nF += --build-arg A=$$B\nx:\n\tdocker build $(F) \\\n\t  api', [`${API} --target prod A=?`]],
    ['x:\n\tcd web\n\tdocker build api', [API]],
    ['.ONESHELL:\nx:\n\tcd web\n\tdocker build .', [WEB]],
    ['IMAGES = api web\n$(IMAGES):\n\tdocker build $@', [API, WEB]],
    ['image-api image-web: image-%:\n\tdocker build $*', [API, WEB]],
    ['image-%:\n\tdocker build $*', []],
    ['x: api/Dockerfile\n\tdocker build -f $< $(<D)', [API]],
    ['define b\n\t@docker build $(1)\nendef\nx:\n\t$(call b,api)\n\t$(call b,web)', [API, WEB]],
    ['x:\n\t$(foreach d,api web,docker build $(d);)', [API, WEB]],
    ['ROOT := $(dir $(abspath $(lastword $(MAKEFILE_LIST))))\nx:\n\tdocker build $(ROOT)api', [API]],
    ['D = api\nx:\n\tdocker build $(D)\ny: D = web\ny: x', [API, WEB]],
    ['M = a\nifeq ($(M),a)\nD = api\nelse\nD = web\nendif\nx:\n\tdocker build $(D)', [API]],
    ['ifeq ($(M),a)\nD = api\nelse\nD = web\nendif\nx:\n\tdocker build $(D)', []],
    ['ifndef D\nD = api\nendif\nx:\n\tdocker build $(D)', [API]],
    ['x:\n\tdocker build $(shell ./dir.sh)', []],
    ['A = $(A) $(A)\nx:\n\tdocker build $(A)', []],
    ['x:\r\n\tdocker build \\\r\n\t api\r\n', [API]],
  ])('%j', async (Makefile, expected) => {
    expect(await buildsOf(SCRIPT, { ...FILES, Makefile })).toEqual(expected);
  });

  it.each([
    ['y:\n\techo A=$$(readlink -f a)', [API]],
    ['y:\n\tA=$(B) docker compose --profile $(B) -f a.yml down', [API]],
    ['y:\n\tA=1 rustc --target wasm32', [API]],
    ['y: ARGS += $(shell git describe --tags) --label "a b c" -f web/Dockerfile', []],
    ['OTHER = $(addprefix -f ,$(FILES))', []],
    ['y:\n\t$(MAKE) x ARGS="-f web/Dockerfile"; docker compose -f a.yml down', []],
    ['y:\n\t$(MAKE) x ARGS="--pull --target prod"', [`${API} --target ?`]],
  ])('takes flags from the environment for harmless, unless it stores one itself: %j', async (rest, expected) => {
    const Makefile = `x:\n\tdocker build $(ARGS) api\n${rest}`;
    expect(await buildsOf(SCRIPT, { ...FILES, Makefile })).toEqual(expected);
  });

  it('runs in its own folder', async () => {
    expect(await buildsOf(SCRIPT, { ...FILES, 'api/Makefile': 'x:\n\tdocker build .' })).toEqual([API]);
  });

  it('may be run from above, if its paths show that', async () => {
    expect(await buildsOf(SCRIPT, { ...FILES, 'ci/Makefile': 'x:\n\tdocker build api' })).toEqual([API]);
    expect(await buildsOf(SCRIPT, { ...FILES, 'ci/Makefile': 'x:\n\tdocker build .' })).toEqual([]);
  });

  it('is named by its target, and points into the file that it includes', async () => {
    const Makefile = 'include vars.mk\nimage: dist\n\tdocker build --target $(STAGE) .';
    const { invocations } = await resolved(SCRIPT, { ...FILES, Makefile, 'vars.mk': 'STAGE = prod\n' });
    expect(invocations).toMatchObject([{ name: 'image', files: ['Makefile', 'vars.mk'], mayGetMoreFiles: true }]);
    expect(place(invocations[0]?.target?.at)).toBe('vars.mk:1 prod');
  });
});

describe('a justfile', () => {
  it.each([
    ['image:\n  @docker build api', [API]],
    ['d := "a" + "pi"\nimage:\n  docker build {{ justfile_directory() / d }}', [API]],
    ['image d="web" *flags:\n  docker build {{flags}} {{d}}', [WEB]],
    ['image d:\n  docker build {{d}}', []],
    ['export D := env("D", "api")\nimage:\n  docker build $D', [API]],
    ['image:\n  #!/usr/bin/env bash\n  cd web\n  docker build .', [WEB]],
    ['image:\n  #!/usr/bin/env python\n  docker build .', []],
    ['[working-directory: "web"]\nimage:\n  docker build .', [WEB]],
    ['[no-cd]\nimage:\n  docker build .', []],
  ])('%j', async (justfile, expected) => {
    expect(await buildsOf(SCRIPT, { ...FILES, justfile })).toEqual(expected);
  });
});

describe('package.json', () => {
  it('builds in its own folder', async () => {
    const text = '{\n\t"scripts": {\n\t\t"image": "docker build --target \\"prod\\" ."\n\t}\n}';
    const { invocations } = await resolved(SCRIPT, { ...FILES, 'web/package.json': text });
    expect(invocations).toMatchObject([{ name: 'image', context: { value: 'web' }, mayGetMoreFiles: false }]);
    expect(place(invocations[0]?.target?.at)).toBe('web/package.json:3 prod');
  });

  it('gives nothing if it does not parse', async () => {
    expect(await buildsOf(SCRIPT, { ...FILES, 'package.json': '{"scripts": {"a": "docker build ."' })).toEqual([]);
  });
});
