import { devDependenciesOmitted } from '../../../src/rules/breakages/dev-dependencies-omitted';
import { libcMismatch } from '../../../src/rules/breakages/libc-mismatch';
import { missingLockfile } from '../../../src/rules/breakages/missing-lockfile';
import { toolchainTooOld } from '../../../src/rules/breakages/toolchain-too-old';
import { testRule } from '../../support/rule-tester';

/** A project that is copied whole, and then built by `steps`. */
const project = (image: string, files: Record<string, string | object>, ...steps: string[]) => ({
  code: [`FROM ${image}`, 'WORKDIR /app', 'COPY . .', ...steps].join('\n'),
  files: Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name, typeof text === 'string' ? text : JSON.stringify(text)]),
  ),
});

const goMod = (version: string) => ({ 'go.mod': `module example.com/shop\r\n\r\ngo ${version}\r\n` });
const engines = (node: string) => ({ 'package.json': { engines: { node } } });
const pyproject = { 'pyproject.toml': '[project]\nrequires-python = "<4,>=3.12"\n' };

testRule(toolchainTooOld, {
  valid: [
    project('golang:1.24', goMod('1.24.9'), 'RUN go build'),
    project('golang:1', goMod('1.24'), 'RUN go build'),
    project('golang:1.18', goMod('1.19'), 'RUN go build'),
    project('golang:1.22', goMod('1.24'), 'RUN GOTOOLCHAIN=auto go build'),
    project('golang:1.22', goMod('1.24'), 'RUN go install example.com/tool@latest'),
    project('golang:1.22', goMod('1.24'), 'RUN sed -i s/1.24/1.22/ go.mod && go build'),
    project('golang:1.22', goMod('1.24'), 'COPY --from=golang:1.24 /usr/local/go /usr/local/go', 'RUN go build'),
    project('node:18', engines('>=20'), 'RUN npm ci'),
    project('node:18', engines('>=20'), 'RUN yarn --ignore-engines'),
    project('node:18', engines('^20 || ^18.4'), 'RUN yarn'),
    project('node:18', engines('<21'), 'RUN yarn'),
    project('node:18', { ...engines('>=20'), '.yarnrc.yml': '' }, 'RUN yarn'),
    project('python:3.11', pyproject, 'RUN uv sync'),
    project('python:3.11', pyproject, 'RUN pip install flask'),
    project('rust:1.70', { 'Cargo.toml': 'rust-version = "1.80"', 'rust-toolchain.toml': '' }, 'RUN cargo build'),
    project('ruby:3.3', { Gemfile: "ruby '3.3.4'" }, 'RUN bundle install'),
  ],
  invalid: [
    {
      ...project('golang:1.24.1', goMod('1.24.9'), 'RUN go mod download', 'RUN go build'),
      at: 'go mod download',
      message: /`go.mod` needs Go 1.24.9 or later, but `golang:1.24.1` has 1.24.1/,
    },
    { ...project('golang:1.19', goMod('1.22.0'), 'RUN go build'), at: 'go build' },
    {
      ...project('node:18-alpine', engines('^22 || >= 20.9'), 'RUN yarn install'),
      at: 'yarn install',
      message: /20\.9/,
    },
    { ...project('node:18', { ...engines('20.x'), '.npmrc': 'engine-strict=true' }, 'RUN npm ci'), at: 'npm ci' },
    { ...project('python:3.11-slim', pyproject, 'RUN pip install -e .'), at: 'pip install -e .' },
    { ...project('python:3.11', pyproject, 'RUN pip install poetry && poetry install'), at: 'poetry install' },
    { ...project('rust:1.70', { 'Cargo.toml': 'rust-version = "1.80"' }, 'RUN cargo build'), at: 'cargo build' },
    { ...project('ruby:3.2', { Gemfile: "ruby '~> 3.3'" }, 'RUN bundle'), at: 'bundle' },
  ],
});

const manifest = { 'package.json': '{}' };

testRule(missingLockfile, {
  valid: [
    project('node:24', { ...manifest, 'npm-shrinkwrap.json': '{}' }, 'RUN npm ci'),
    project('node:24', { 'web/package.json': '{}', 'package-lock.json': '{}' }, 'RUN cd web && npm ci'),
    project('node:24', manifest, 'RUN npm install --package-lock-only && npm ci'),
    project('node:24', manifest, 'RUN npm ci --prefix web'),
    project('node:24', manifest, 'RUN if [ -f package-lock.json ]; then npm ci; fi'),
    project('node:24', manifest, 'RUN npm ci || npm install'),
    project('node:24', manifest, 'RUN pnpm install --frozen-lockfile=false'),
    project('acme/base', manifest, 'RUN npm ci'),
    project('rust:1', manifest, 'RUN cargo install --locked ripgrep'),
    {
      code: 'FROM python:3.13\nWORKDIR /app\nRUN --mount=type=bind,source=uv.lock,target=uv.lock uv sync --locked',
      files: { 'uv.lock': '' },
    },
  ],
  invalid: [
    {
      code: 'FROM node:24\nWORKDIR /usr/src/app\nCOPY package.json .\nRUN npm ci',
      files: manifest,
      at: 'npm ci',
      message: /Copy it in/,
    },
    { ...project('node:24', manifest, 'RUN npm ci'), at: 'npm ci', message: /Commit one/ },
    {
      ...project('node:24', { ...manifest, 'package-lock.json': '{}', '.dockerignore': '*-lock.json' }, 'RUN npm ci'),
      at: 'npm ci',
      message: /\.dockerignore/,
    },
    {
      ...project('node:24', manifest, 'RUN corepack enable && pnpm i --frozen-lockfile'),
      at: 'pnpm i --frozen-lockfile',
    },
    {
      ...project('node:24', manifest, 'RUN yarn --frozen-lockfile'),
      at: 'yarn --frozen-lockfile',
      message: /cannot keep/,
    },
    { ...project('python:3.13', pyproject, 'RUN pip install uv && uv sync --locked'), at: 'uv sync --locked' },
  ],
});

const typescript = (more: object = {}) => ({
  'package.json': {
    scripts: { build: 'npm run compile', compile: 'CI=1 tsc -b' },
    devDependencies: { typescript: '5' },
    ...more,
  },
});

testRule(devDependenciesOmitted, {
  valid: [
    project('node:24', typescript(), 'RUN npm ci && npm run build && npm ci --omit=dev'),
    project('node:24', typescript(), 'RUN npm ci', 'ENV NODE_ENV=production', 'RUN npm run build'),
    project('node:24', typescript(), 'ENV NODE_ENV=production', 'RUN npm ci --include=dev && npm run build'),
    project('node:24', typescript(), 'ENV NODE_ENV=production', 'RUN yarn --production=false && yarn build'),
    project('node:24', typescript(), 'RUN npm i -g typescript@5 && npm ci --omit=dev && npm run build'),
    project('node:24', typescript({ dependencies: { typescript: '5' } }), 'RUN npm ci --omit=dev && npm run build'),
    project(
      'node:24',
      typescript({ scripts: { build: 'npm install && tsc' } }),
      'RUN npm ci --omit=dev && npm run build',
    ),
    project(
      'node:24',
      {
        ...typescript({ dependencies: { prisma: '6' } }),
        'package-lock.json': { packages: { 'node_modules/typescript': { devOptional: true } } },
      },
      'RUN npm ci --omit=dev && npm run build',
    ),
  ],
  invalid: [
    {
      ...project('node:24', typescript(), 'RUN npm ci --only=production', 'RUN npm run build'),
      at: 'npm run build',
      message: /`build` script runs `tsc`.*`--only=production`/,
    },
    { ...project('node:24', typescript(), 'ENV NODE_ENV=production', 'RUN yarn && yarn build'), at: 'yarn build' },
    {
      ...project(
        'node:24 AS deps',
        typescript(),
        'RUN npm ci --omit=dev',
        'FROM node:24',
        'WORKDIR /app',
        'COPY --from=deps /app/node_modules node_modules',
        'COPY . .',
        'RUN npm run build',
      ),
      at: 'npm run build',
    },
  ],
});

const server = { ...goMod('1.24'), 'main.go': 'package main\n\nimport (\n\t"net/http"\n)\n' };
const runOn = (image: string, path = '/app/shop') => [`FROM ${image}`, `COPY --from=0 ${path} /shop`, 'CMD ["/shop"]'];

testRule(libcMismatch, {
  valid: [
    project('golang:1.24', server, 'ENV CGO_ENABLED=0', 'RUN go build', ...runOn('scratch')),
    project('golang:1.24', server, 'RUN go env -w CGO_ENABLED=0 && go build', ...runOn('scratch')),
    project('golang:1.24', server, 'RUN go build -tags netgo', ...runOn('scratch')),
    project('golang:1.24', server, `RUN go build -ldflags '-extldflags "-static"'`, ...runOn('scratch')),
    project('golang:1.24', { ...server, 'main.go': 'import "fmt"' }, 'RUN go build', ...runOn('scratch')),
    project('golang:1.24-alpine', server, 'RUN go build', ...runOn('scratch')),
    project('golang:1.24', server, 'RUN go build', ...runOn('debian:12')),
    project('golang:1.24', server, 'RUN go build', ...runOn('alpine'), 'RUN apk add gcompat'),
    project('golang:1.24', server, 'RUN go build', ...runOn('scratch'), 'COPY --from=0 /lib64 /lib64'),
    project('golang:1.24', server, 'RUN go build', 'FROM scratch', 'COPY --from=0 /app/shop /'),
    project('rust:1-alpine', {}, 'RUN cargo build --release', ...runOn('scratch', '/app/target/release/shop')),
    project(
      'python:3.13',
      {},
      'RUN python -m venv /env && /env/bin/pip install idna',
      ...runOn('python:3.13-alpine', '/env'),
    ),
    project('node:24', manifest, 'RUN npm install', ...runOn('node:24-alpine', '/app')),
  ],
  invalid: [
    {
      ...project('golang:1.24', server, 'RUN go build', ...runOn('gcr.io/distroless/static')),
      at: '/app/shop',
      message: /`shop` is linked against glibc, but .* has no C library.*CGO_ENABLED=0/,
    },
    {
      ...project('golang:1.24-alpine', server, 'RUN apk add build-base && go build -o shop', ...runOn('debian:13')),
      at: '/app/shop',
      message: /against musl/,
    },
    {
      ...project(
        'rust:1',
        {},
        'RUN cargo build --release && cp target/release/shop /shop',
        ...runOn('ubuntu:20.04', '/shop'),
      ),
      at: '/shop',
      message: /glibc 2.41, but `ubuntu:20.04` has glibc 2.31/,
    },
    {
      ...project(
        'golang:1.24',
        { ...goMod('1.24'), 'cmd/api/serve.go': 'import "net"' },
        'RUN go install ./cmd/api',
        ...runOn('alpine', '/go/bin/api'),
      ),
      at: '/go/bin/api',
    },
    { ...project('gcc:15', {}, 'RUN gcc -o shop shop.c', ...runOn('alpine')), at: '/app/shop', message: /-static/ },
    {
      ...project('python:3.12', {}, 'RUN python -m venv /env', ...runOn('python:3.13-slim', '/env')),
      at: '/env',
      message: /Python 3.12, but `python:3.13-slim` has 3.13/,
    },
    {
      ...project(
        'python:3.13',
        { 'needs.txt': 'numpy==2.1' },
        'RUN pip install --prefix /out -r needs.txt',
        ...runOn('python:3.13-alpine', '/out'),
      ),
      at: '/out',
      message: /`numpy`/,
    },
    {
      ...project(
        'node:24',
        { 'package.json': { dependencies: { sharp: '1' } } },
        'RUN npm install',
        ...runOn('node:24-alpine', '/app'),
      ),
      at: '/app',
      message: /`sharp`/,
    },
  ],
});
