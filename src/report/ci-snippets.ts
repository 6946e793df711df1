import { HOME_URL, VERSION } from '../messages/product';
import type { CiSystem } from '../pipeline/setup/ci-systems';

export interface Snippet {
  /** Says where the text goes. */
  readonly title: string;
  readonly text: string;
}

const REPOSITORY = HOME_URL.replace('https://github.com/', '');
const MAJOR = VERSION.slice(0, VERSION.indexOf('.'));

const SNIPPETS: Readonly<Record<CiSystem, Snippet>> = {
  github: {
    title: 'For GitHub Actions, save this as .github/workflows/dockerlint.yml:',
    text: `name: Dockerfiles
on: [push, pull_request]
permissions:
  contents: read
jobs:
  lint:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: ${REPOSITORY}@v${MAJOR}`,
  },
  gitlab: {
    title: 'For GitLab CI, add this to .gitlab-ci.yml:',
    text: `include:
  - remote: https://raw.githubusercontent.com/${REPOSITORY}/v${MAJOR}/templates/dockerlint.yml`,
  },
  'pre-commit': {
    title: 'For pre-commit, add this under `repos:` in .pre-commit-config.yaml:',
    text: `- repo: ${HOME_URL}
  rev: v${VERSION}
  hooks:
    - id: dockerlint`,
  },
};

const ANY_CI: Snippet = {
  title: 'In your CI, run:',
  text: `docker run --rm -v "$PWD:/src:ro" ghcr.io/${REPOSITORY}:${MAJOR}`,
};

/** A hook alone can be skipped, so it does not count as CI. */
export function snippetsFor(systems: readonly CiSystem[]): Snippet[] {
  const hasCi = systems.some((system) => system !== 'pre-commit');
  return [...(hasCi ? [] : [ANY_CI]), ...systems.map((system) => SNIPPETS[system])];
}
