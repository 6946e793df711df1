// More languages, and images that people build or develop in. Most have so much in them that we state only their system,
// their user and what they are for.
// Sources: each image's Dockerfiles. Written on 2026-12-21, when only a few rows were compared with them.
import type { Additions } from '../additions';
import type { Release } from '../profile';
import { COMPILERS } from '../programs';
import { namedRelease, type Tag } from '../tag';
import { alpineReleasesOf, asNamed, byHistory, CA_CERTIFICATES, type Family } from './family';
import { fullOr, PYTHON } from './languages';

const anyDebian = byHistory({ plain: '0 jessie..trixie' });

/** For an image whose number says nothing to us about its release. */
const debianOrAlpine = (tag: Tag): readonly Release[] => anyDebian({ ...tag, hasDigest: true });

const alpineOnly = (tag: Tag): readonly Release[] => (namedRelease(tag) ? asNamed(tag) : alpineReleasesOf(tag));

const toolbox = (programs: string, more: Additions = {}): Additions[] => [
  { isOpen: true, programs, user: 'root', ...more },
];

/** `0.9-python3.12-bookworm-slim` is uv on `python:3.12-slim-bookworm`. */
const pythonOfUv = (tag: Tag): Tag => ({ ...tag, version: /python(3\.\d+)/.exec(tag.text)?.[1] });

const UV: Family = {
  name: /^(ghcr\.io\/astral-sh|astral)\/uv$/,
  releases: (tag, name) => (tag.text.includes('python') ? PYTHON.releases(pythonOfUv(tag), name) : []),
  runtime: (tag) => (tag.text.includes('python') ? { name: 'python', version: pythonOfUv(tag).version } : undefined),
  adds: (tag, release, name) =>
    release ? [...(PYTHON.adds?.(pythonOfUv(tag), release, name) ?? []), { programs: 'uv uvx' }] : [],
};

const CUDA: Family = {
  name: /^(nvcr\.io\/)?nvidia\/cuda$/,
  releases: asNamed,
  adds: ({ words, isPartlyUnknown }, release) => {
    if (release?.os !== 'ubuntu') return [{ isOpen: true }];
    return [
      CA_CERTIFICATES,
      {
        mayHave: 'gpg curl adduser addgroup',
        entrypoint: undefined,
        env: 'PATH=/usr/local/nvidia/bin:/usr/local/cuda/bin:$PATH',
      },
      words.has('devel') || isPartlyUnknown ? { mayHave: `${COMPILERS} patch xz bzip2 pkg-config` } : {},
    ];
  },
};

const DEV_CONTAINERS: Family = {
  name: /^mcr\.microsoft\.com\/(vscode\/)?devcontainers\/[\w-]+$/,
  releases: asNamed,
  adds: (_tag, _release, name) => {
    // The user that the editor logs in as takes id 1000. The build itself runs as root, but for the universal image.
    if (name.endsWith('/universal')) return [{ isOpen: true, accounts: 'codespace=1000', user: undefined }];
    const accounts = name.endsWith('-node') ? 'node=1000' : 'vscode';
    return toolbox('bash git curl wget sudo', { accounts, caCertificates: 'yes' });
  },
};

export const TOOLBOXES: readonly Family[] = [
  UV,
  CUDA,
  DEV_CONTAINERS,
  {
    name: /^(elixir|erlang|perl|pypy)$/,
    releases: debianOrAlpine,
    adds: (tag, release) => [
      ...fullOr(tag, release),
      { isOpen: true, lacks: 'node npm npx yarn sudo', aptLists: 'no' },
    ],
  },
  {
    name: /^(gcc|haskell|dart)$/,
    releases: debianOrAlpine,
    adds: () => toolbox('', { lacks: 'node npm npx yarn sudo' }),
  },
  {
    name: /^oven\/bun$/,
    releases: (tag) => (tag.words.has('distroless') ? [] : debianOrAlpine(tag)),
    adds: (_tag, release) => (release ? toolbox('bun', { lacks: 'npm npx yarn pnpm sudo', accounts: 'bun=1000' }) : []),
  },
  { name: /^composer$/, releases: alpineOnly, adds: () => toolbox('php composer git bash unzip', { workdir: '/app' }) },
  {
    name: /^docker$/,
    releases: alpineOnly,
    adds: ({ words }) => toolbox('docker', { user: words.has('rootless') ? 'rootless' : 'root' }),
  },
  { name: /^dunglas\/frankenphp$/, releases: debianOrAlpine, adds: () => [{ isOpen: true }] },
  {
    name: /^mcr\.microsoft\.com\/playwright(\/\w+)?$/,
    releases: asNamed,
    adds: () => toolbox('', { accounts: 'pwuser' }),
  },
];
