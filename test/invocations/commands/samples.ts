import { FOREIGN_SOURCES } from '../../../src/invocations/sources';
import { DOCKERFILE } from './resolved';

export interface SampleBuild {
  folder: string;
  target: string;
  value: string;
}

/** One build in each kind of file. The first and the last line of a file have a say in it. */
export function samplesOf({ folder, target, value }: SampleBuild): Record<string, string> {
  return {
    '.github/workflows/ci.yml': `env:
  DIR: ${folder} # NOTE
on: push
jobs:
  image:
    strategy: { matrix: { stage: [${target}] } }
    steps:
      - uses: docker/build-push-action@v6
        if: matrix.stage != ''
        with:
          context: \${{ env.DIR }}
          build-args: |
            A=${value}
          target: \${{ matrix.stage }}
`,
    '.github/actions/image/action.yml': `inputs: { stage: { default: ${target} } }
# NOTE
runs:
  using: composite
  steps:
    - shell: bash
      run: |
        docker build --target \${{ inputs.stage }} \\
          --build-arg "A=${value}" ${folder}
`,
    '.gitlab-ci.yml': `variables: { DIR: ${folder} }
# NOTE
.base:
  script:
    - >-
      docker build --target $STAGE
      --build-arg "A=${value}" $DIR
image:
  extends: .base
  parallel:
    matrix:
      - STAGE: ${target}
`,
    Makefile: `DIR := ${folder}
# NOTE
ifndef STAGE
STAGE = $(strip ${target})
endif
define build
docker build --target $(1) \\
  --build-arg "A=${value}"
endef
image:
\t$(call build,$(STAGE)) $(DIR)
`,
    justfile: `dir := "${folder}"
# NOTE
image stage="${target}":
  docker build --target {{ stage }} \\
    --build-arg "A=${value}" {{ dir }}
`,
    'scripts/image': `#!/bin/bash
# NOTE
cd "$(dirname "$0")/.."
flags=(--build-arg "A=${value}")
for stage in ${target}; do
  docker build --target "$stage" \\
    "\${flags[@]}" ${folder}
done
`,
    'package.json': `{
  "description": "NOTE",
  "scripts": { "image": "docker build --target ${target} --build-arg \\"A=${value}\\" ${folder}" }
}
`,
    '.devcontainer.json': `// NOTE
{
  "build": { "dockerfile": "${folder}/Dockerfile", "context": "${folder}", /* why */
    "target": "${target}", "args": { "A": "${value}" }, }
}
`,
    'skaffold.yaml': `apiVersion: skaffold/v4beta1
# NOTE
build:
  artifacts:
    - image: app
      context: ${folder}
      docker:
        buildArgs: { A: "${value}" }
        target: ${target}
`,
    'cloudbuild.yaml': `substitutions: { _DIR: ${folder} }
# NOTE
steps:
  - name: gcr.io/cloud-builders/docker
    args: [build, --target, ${target}, --build-arg, "A=${value}", $_DIR]
`,
    'app.build': `[Build]
# NOTE
SetWorkingDirectory=${folder}
BuildArg=\\
  "A=${value}"
Target=${target}
`,
  };
}

export const SAMPLES = samplesOf({ folder: 'api', target: 'prod', value: '1' });

export const DOCKERFILES = { 'api/Dockerfile': DOCKERFILE, 'apps/web/Dockerfile': DOCKERFILE };

export const sourceOf = (path: string) => FOREIGN_SOURCES.find(({ names }) => names.test(path))!;
