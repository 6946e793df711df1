import type { Draft, DraftFile } from './draft';

export interface Sample {
  readonly title: string;
  readonly draft: Draft;
}

function sample(title: string, texts: Readonly<Record<string, string>>): Sample {
  return { title, draft: { files: Object.entries(texts).map(([path, text]) => ({ path, text })), isWhole: false } };
}

/** It has one file, so that a Dockerfile pasted over it is judged on its own. */
export const OPENING_SAMPLE = sample('A build that breaks', {
  Dockerfile: `# Looks fine? It breaks three times. Edit it, or paste your own.
FROM node:24-slim AS web
WORKDIR /web
COPY web/ ./
RUN npm ci && npm run build

FROM golang:1.26 as server
WORKDIR /src
COPY . .
RUN CGO_ENABLED=0 go build -o /shop

FROM debian:13-slim AS runtime
RUN apt-get install -y --no-install-recommends tini
RUN curl -fsSLo /etc/rates.json https://example.com/rates.json
COPY --from=web /web/dist /srv/www
COPY --from=server /shop /usr/local/bin/
USER shop
CMD shop --root /srv/www
`,
});

const STAGED_DOCKERFILE = `ARG NODE_VERSION=24
FROM node:\${NODE_VERSION}-slim AS base
WORKDIR /app

FROM base AS build
COPY package.json package-lock.json ./
RUN npm ci
COPY . .
RUN npm run build

FROM build AS test
RUN npm test

FROM base AS runtime
COPY --from=build /app/dist ./dist
USER node
EXPOSE 3000
CMD ["node", "dist/server.js"]
`;

export const SAMPLES: readonly Sample[] = [
  OPENING_SAMPLE,
  sample('A Compose file that disagrees', {
    'compose.yaml': `services:
  api:
    build:
      context: .
      target: runtime
      args:
        NODE_VERSON: '22'
    healthcheck:
      test: [CMD, curl, -f, 'http://localhost:3000/health']
  tests:
    build:
      context: .
      target: tests
`,
    Dockerfile: STAGED_DOCKERFILE,
  }),
  sample('A Bake matrix with one bad build', {
    'docker-bake.hcl': `target "report" {
  name   = "report-\${replace(debian, ".", "-")}"
  matrix = { debian = ["12", "13"] }
  args   = { DEBIAN = debian }
}
`,
    Dockerfile: `ARG DEBIAN=12
FROM debian:\${DEBIAN}-slim
RUN apt-get update \\
    && apt-get install -y --no-install-recommends libgl1-mesa-glx \\
    && rm -rf /var/lib/apt/lists/*
USER nobody
`,
  }),
  sample('A workflow with a stale target', {
    '.github/workflows/build.yml': `on: push
jobs:
  image:
    runs-on: ubuntu-latest
    steps:
      - uses: docker/build-push-action@v7
        with:
          target: production
          build-args: NODE_VERSION=18
`,
    Dockerfile: STAGED_DOCKERFILE,
  }),
  sample('An empty Dockerfile', { Dockerfile: '' }),
];

/** What “Add a file” offers. */
export const STARTERS: readonly (DraftFile & { readonly title: string })[] = [
  { title: 'Compose file', path: 'compose.yaml', text: 'services:\n  app:\n    build:\n      context: .\n' },
  { title: 'Bake file', path: 'docker-bake.hcl', text: 'target "default" {\n  context = "."\n}\n' },
  {
    title: 'Workflow',
    path: '.github/workflows/build.yml',
    text: 'on: push\njobs:\n  image:\n    runs-on: ubuntu-latest\n    steps:\n      - run: docker build .\n',
  },
  { title: 'Config', path: '.dockerlint.yaml', text: "preset: recommended\nrules:\n  pin-apt-versions: 'off'\n" },
];
