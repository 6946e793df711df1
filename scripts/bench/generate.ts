import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

type File = readonly [path: string, text: string];
export type Files = Iterable<File>;

export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

export function writeFiles(folder: string, files: Files): string {
  for (const [path, text] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

/** A service's Dockerfile as legacy repositories have them, with about ten findings. No two are the same. */
export function serviceDockerfile(index: number): string {
  return `ARG VERSION=1.${index}
FROM debian:12 AS build
ARG VERSION
ENV HOME_${index}=/srv/service-${index}
RUN set -eu; \\
    apt-get update; \\
    apt-get install -y ca-certificates curl make tool-${index}; \\
    case "$(dpkg --print-architecture)" in \\
      amd64) arch=x64 ;; \\
      *) arch=arm64 ;; \\
    esac; \\
    curl -fsSL "https://example.com/service-${index}/$VERSION/$arch.tgz" | tar -xz -C /tmp; \\
    cd /tmp/src && make -j$(nproc) PREFIX=$HOME_${index}

FROM python:3.12-slim
LABEL org.opencontainers.image.title "service ${index}"
WORKDIR /srv
COPY --from=build /srv/service-${index} .
RUN pip install flask library-${index}
EXPOSE ${1024 + index}
USER 1000
CMD python -m service_${index}
`;
}

/** About 12 KB. Each of its steps uses `VERSION`. */
export function longDockerfile(): string {
  const step = (
    index: number,
  ): string => `# Tool ${index} is built from its source, since the package of the distribution is too old for the service.
# Its checksum is published beside the archive, and the libraries that only the build needs go again.
RUN set -eux; \\
    apt-get update; \\
    apt-get install -y --no-install-recommends ca-certificates curl make libtool-${index}-dev; \\
    case "$(dpkg --print-architecture)" in \\
      amd64) arch=x64 ;; \\
      *) arch=arm64 ;; \\
    esac; \\
    curl -fsSL -o /tmp/tool.tgz "https://example.com/tool-${index}/$VERSION/$arch.tgz"; \\
    curl -fsSL -o /tmp/tool.sha256 "https://example.com/tool-${index}/$VERSION/$arch.sha256"; \\
    sha256sum --check /tmp/tool.sha256; \\
    mkdir -p /usr/src/tool-${index}; \\
    tar -xzf /tmp/tool.tgz -C /usr/src/tool-${index} --strip-components=1; \\
    make -C /usr/src/tool-${index} -j "$(nproc)" install; \\
    apt-get purge -y --auto-remove libtool-${index}-dev; \\
    rm -rf /var/lib/apt/lists/* /tmp/tool.* /usr/src/tool-${index}
`;
  return `FROM debian:12\nARG VERSION=1\n${times(13, step).join('\n')}USER 1000\n`;
}

export function services(count: number): Files {
  return times(count, (index) => [`team-${index % 100}/service-${index}/Dockerfile`, serviceDockerfile(index)]);
}

/** Source files in folders of 25. */
export function bystanders(count: number): Files {
  return times(count, (index) => [`team-${index % 100}/module-${Math.floor(index / 2500)}/file-${index}.js`, '']);
}

/** A Bake file and a Compose file that each build the first `count` services. */
export function buildFiles(count: number): Files {
  const context = (index: number): string => `team-${index}/service-${index}`;
  const targets = times(count, (index) => `target "app-${index}" {\n  context = "${context(index)}"\n}\n`);
  const composed = times(count, (index) => `  app-${index}:\n    build: ${context(index)}\n`);
  return [
    ['docker-bake.hcl', targets.join('')],
    ['compose.yaml', `services:\n${composed.join('')}`],
  ];
}

/** A Bake file with `size` builds, which each give another value to `arg`. */
export function bakeMatrix(size: number, arg: string): File {
  const target = `name = "app-\${v}"\n  matrix = { v = ${JSON.stringify(times(size, String))} }\n  args = { ${arg} = v }`;
  return ['docker-bake.hcl', `target "app" {\n  ${target}\n}\n`];
}

/** A workflow that builds one Dockerfile `size` times, each time with another `VERSION`. */
export function workflowMatrix(size: number, path: string, name = 'build'): File {
  const text = `on: push
jobs:
  build:
    runs-on: ubuntu-latest
    strategy:
      matrix:
        version: ${JSON.stringify(times(size, String))}
    steps:
      - uses: actions/checkout@v5
      - run: make test
      - uses: docker/build-push-action@v6
        with:
          context: ${dirname(path)}
          file: ${path}
          build-args: VERSION=\${{ matrix.version }}
`;
  return [`.github/workflows/${name}.yml`, text];
}

/** A repository of five services, with a Compose file, and a workflow and a script that build each. */
export function application(): Files {
  const dockerfiles = [...services(5)];
  return [
    ...dockerfiles,
    ...[...buildFiles(5)].filter(([path]) => path === 'compose.yaml'),
    ...dockerfiles.flatMap(([path], index): File[] => [
      workflowMatrix(2, path, `service-${index}`),
      [`scripts/release-${index}.sh`, `#!/bin/sh\nset -eu\ndocker build -t "app:$1" ${dirname(path)}\n`],
    ]),
    ...bystanders(2000),
  ];
}

const dockerfile = (lines: readonly string[]): Files => [
  ['Dockerfile', `FROM debian:12 AS stage-0\n${lines.join('\n')}\n`],
];

/** Projects that grow in one way only, each with the smaller of the two sizes that are compared. */
export const GROWTH: Readonly<Record<string, readonly [size: number, make: (size: number) => Files]>> = {
  instructions: [1000, (size) => dockerfile(times(size, (index) => `RUN apt-get install tool-${index} && echo $HOME`))],
  'commands in a RUN': [
    1000,
    (size) => dockerfile([`RUN ${times(size, (index) => `apt-get install tool-${index} $HOME`).join(' \\\n  && ')}`]),
  ],
  stages: [
    500,
    (size) =>
      dockerfile(times(size, (index) => `FROM stage-${index} AS stage-${index + 1}\nENV A${index}=a\nRUN make $A0`)),
  ],
  ENVs: [1000, (size) => dockerfile(times(size, (index) => `ENV A${index}=a B${index}=$A0\nRUN echo $A${index}`))],
  'matrix builds': [200, (size) => [['Dockerfile', serviceDockerfile(0)], bakeMatrix(size, 'VERSION')]],
  'runs of a workflow matrix': [
    25,
    (size) => [['Dockerfile', serviceDockerfile(0)], workflowMatrix(size, 'Dockerfile')],
  ],
  'context files': [
    5000,
    (size) => [
      ...dockerfile(['WORKDIR /app', 'COPY . .', 'RUN sh team-0/module-0/file-0.js']),
      ['compose.yaml', 'services:\n  app:\n    build: .\n'],
      ...bystanders(size),
    ],
  ],
};
