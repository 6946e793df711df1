import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseImageReference } from '../../../src/dockerfile/image-reference';
import { endedParts } from '../../../src/image/profiles/end-of-life';
import { profileOf } from '../../../src/image/profiles/lookup';
import { packageFacts, packageProviding } from '../../../src/image/profiles/packages';
import { hasAccount, hasProgram, UNKNOWN_PROFILE } from '../../../src/image/profiles/profile';
import { releasesLacking, unavailablePackages } from '../../../src/image/profiles/unavailable';
import { UNKNOWN_MARK, valueOf } from '../../../src/source/value';
import { seeded } from '../../support/property';

/** `?` stands for a variable whose value is unknown, and `@` for a digest. */
const profile = (image: string) =>
  profileOf(
    parseImageReference(valueOf(image.replaceAll('?', UNKNOWN_MARK).replace('@', `@sha256:${'0'.repeat(64)}`))),
  );

describe('the releases that a tag can mean', () => {
  test.each([
    ['debian', 'debian 13'],
    ['debian:10.3-slim', 'debian 10'],
    ['debian:bookworm-20240110-slim', 'debian 12'],
    ['debian:sid', 'debian 14'],
    ['ubuntu:jammy-20230101', 'ubuntu 22.04'],
    ['alpine:3.9.4', 'alpine 3.9'],
    ['alpine:3.40', 'alpine 3.40'],
    ['centos:centos7.9.2009', 'centos 7'],
    ['quay.io/centos/centos:stream9', 'centos 9'],
    ['rockylinux:9.3-minimal', 'rhel 9'],
    ['registry.access.redhat.com/ubi8/ubi-minimal:8.9', 'rhel 8'],
    ['amazonlinux:2', 'amazonlinux 2'],
    ['amazonlinux:2018.03', 'amazonlinux 1'],
    ['opensuse/leap:42.3', 'opensuse 42.3'],
    ['fedora:33', 'fedora 33'],
    ['node:14', 'debian 10'],
    ['node:14.15.1', 'debian 9'],
    ['node:erbium-slim', 'debian 9'],
    ['node:lts', 'debian 12, debian 13'],
    ['node:20-alpine3.18', 'alpine 3.18'],
    ['node:16-alpine', 'alpine 3.18'],
    ['node:17.3.0-alpine', 'alpine 3.14, alpine 3.15'],
    ['rust:1.72.0', 'debian 12'],
    ['python:3', 'debian 13'],
    ['python:2', 'debian 10'],
    ['python:3.8-slim', 'debian 12'],
    ['python:3.12-slim@', 'debian 12, debian 13'],
    ['python:?-slim-buster', 'debian 10'],
    ['openjdk:8u212-jre', 'debian 9'],
    ['mysql:5.7', 'rhel 7'],
    ['mcr.microsoft.com/dotnet/aspnet:8.0', 'debian 12'],
    ['mcr.microsoft.com/dotnet/sdk:10.0', 'ubuntu 24.04'],
    ['nvidia/cuda:12.4.1-runtime-ubuntu22.04', 'ubuntu 22.04'],
    ['gcr.io/distroless/base-debian11', 'debian 11'],
    ['ghcr.io/astral-sh/uv:0.9-python3.12-bookworm-slim', 'debian 12'],
  ])('%s is %s', (image, expected) => {
    expect(
      profile(image)
        .releases.map(({ os, version }) => `${os} ${version}`)
        .join(', '),
    ).toBe(expected);
  });
});

test.each([
  'docker.io/library/node:22-slim',
  'public.ecr.aws/docker/library/node:22-slim',
  'mirror.gcr.io/library/node:22-slim',
  'mirror.gcr.io/node:22-slim',
  'harbor.example.com/dockerhub/library/node:22-slim',
  'gitlab.example.com/team/dependency_proxy/containers/node:22-slim',
  'arm64v8/node:22-slim',
  '?/docker/library/node:22-slim',
])('%s is the official image', (image) => {
  expect(profile(image)).toEqual(profile('node:22-slim'));
});

test('a Python that had no image is on no release', () => {
  expect(profile('python:3.1-slim').releases).toEqual([]);
});

test.each([
  'acme/node:22',
  'harbor.example.com/library/node:22',
  '?/node:22',
  'node:?',
  'node@',
  'node:8-onbuild',
  'python:3.12-windowsservercore',
  'gcr.io/distroless/base:?',
])('%s is unknown', (image) => {
  expect(profile(image)).toBe(UNKNOWN_PROFILE);
});

test.each([
  ['node:22', 'curl', 'yes'],
  ['node:22-slim', 'curl', 'no'],
  ['node:10-slim', 'curl', 'unknown'],
  ['node:?-bookworm', 'curl', 'unknown'],
  ['node:22-slim', 'some-tool', 'unknown'],
  ['node:24-alpine', 'corepack', 'yes'],
  ['node:alpine', 'corepack', 'no'],
  ['node:lts-alpine', 'corepack', 'unknown'],
  ['node:26', 'yarn', 'no'],
  ['debian:12', 'apt-key', 'yes'],
  ['debian:stable@', 'apt-key', 'unknown'],
  ['ubuntu:24.04', 'adduser', 'no'],
  ['alpine:3.21', 'wget', 'yes'],
  ['alpine:?', 'bash', 'no'],
  ['rockylinux:9-minimal', 'dnf', 'no'],
  ['mysql:8.4', 'apt-get', 'no'],
  ['jenkins/jenkins:lts-alpine', 'git', 'unknown'],
  ['eclipse-temurin:25-jre', 'curl', 'no'],
  ['gcr.io/distroless/static', 'sh', 'no'],
  ['gcr.io/distroless/static:debug', 'sh', 'unknown'],
  ['cgr.dev/chainguard/python:latest', 'sh', 'no'],
  ['cgr.dev/chainguard/python:latest-dev', 'apk', 'yes'],
  ['mcr.microsoft.com/dotnet/aspnet:8.0-noble-chiseled', 'sh', 'no'],
])('%s has %s: %s', (image, program, answer) => {
  expect(hasProgram(profile(image), program)).toBe(answer);
});

test('users are known with their ids, and others are absent only where the list is complete', () => {
  expect(profile('node:22').users.ids.get('node')).toBe(1000);
  expect(hasAccount(profile('python:3.12').users, 'node')).toBe('no');
  expect(hasAccount(profile('ubuntu:latest@').users, 'ubuntu')).toBe('unknown');
  expect(hasAccount(profile('tomcat:10-jdk21-temurin').users, 'tomcat')).toBe('unknown');
});

test.each([
  ['jenkins/jenkins:lts', 'jenkins'],
  ['haproxy:3.0', 'haproxy'],
  ['haproxy:2.2', undefined],
  ['gcr.io/distroless/cc-debian13:nonroot', '65532'],
  ['postgres:17', 'root'],
])('%s runs as %s', (image, user) => {
  expect(profile(image).user).toBe(user);
});

test('every row of the tables can be read', () => {
  const images =
    `node python golang rust ruby php buildpack-deps eclipse-temurin openjdk java amazoncorretto maven gradle
    nginx postgres redis httpd mysql caddy perl composer mcr.microsoft.com/dotnet/sdk debian ubuntu alpine fedora centos
    quay.io/centos/centos almalinux amazonlinux opensuse/leap`.split(/\s+/);
  for (const image of images)
    for (const tag of ['latest', '1', '8-alpine', '10-slim', '11@', 'slim@'])
      expect(profile(`${image}:${tag}`).releases).toBeDefined();
  for (const row of unavailablePackages())
    expect((['debian', 'ubuntu', 'alpine'] as const).flatMap((os) => releasesLacking(row, os))).not.toEqual([]);
});

test('a package brings what it recommends only if apt is let to', () => {
  const debian = profile('debian:12');
  expect(packageFacts(debian, 'curl', false)?.caCertificates).toBe('no');
  expect(packageFacts(debian, 'curl', true)?.caCertificates).toBe('unknown');
  expect(packageFacts(debian, 'build-essential', false)?.programs.present).toContain('make');
  expect(packageFacts(debian, 'some-package', false)).toBeUndefined();
});

test('what a package brings may depend on the release', () => {
  expect(packageFacts(profile('alpine:3.11'), 'python3', false)?.programs.absent).not.toContain('pip3');
  expect(packageFacts(profile('alpine:3.12'), 'python3', false)?.programs.absent).toContain('pip3');
});

test('fonts and shared libraries are known by their names', () => {
  const bringsNoGit = (name: string) => packageFacts(profile('debian:13'), name, true)?.programs.absent.has('git');
  expect(['fonts-noto', 'libgtk-3-0', 'libgtk-3-dev'].map(bringsNoGit)).toEqual([true, true, undefined]);
});

test.each([
  ['debian:12', 'xz', 'xz-utils'],
  ['debian:12', 'pip', 'python3-pip'],
  ['debian:12', 'make', 'make'],
  ['alpine:3.21', 'useradd', 'shadow'],
  ['fedora:44', 'g++', 'gcc-c++'],
  ['alpine:3.21', 'apt-get', undefined],
])('in %s, %s comes from %s', (image, program, name) => {
  expect(packageProviding(profile(image), program)).toBe(name);
});

test.each([
  ['node:18-bullseye', ['Node.js 18', 'Debian 11 (bullseye)']],
  ['node:0.12-alpine3.24', ['Node.js 0.12']],
  ['python:3', []],
  ['golang:1', []],
  ['php:7-trixie', ['PHP 7']],
  ['php:8', []],
  ['debian:stable@', []],
  ['ruby:4', []],
])('the ended parts of %s are %j', (image, titles) => {
  expect(endedParts(profile(image)).map(({ title }) => title)).toEqual(titles);
});

test('the end of life can be judged at the date of older tables', () => {
  expect(endedParts(profile('node:20'), '2026-01-01')).toEqual([]);
});

test('whatever the tag, a part that is unknown never gives the opposite answer of one that is known', () => {
  const name = fc.constantFrom(...'node python golang ruby php rust nginx postgres eclipse-temurin maven'.split(' '));
  const version = fc.constantFrom(...'1 3 8 12 17 22 1.22 3.12 3.20 22.04 999 0.0.0.0 latest'.split(' '));
  const variant = fc.constantFrom(...'slim alpine alpine3.20 bookworm slim-bullseye jammy jre fpm other'.split(' '));
  const program = fc.constantFrom('apk', 'apt-get', 'bash', 'curl', 'gcc', 'git', 'sh', 'wget');
  fc.assert(
    fc.property(name, version, variant, program, (image, number, words, wanted) => {
      const answers = [`${number}-${words}`, `?-${words}`, `${number}-?`, '?'].map((tag) =>
        hasProgram(profile(`${image}:${tag}`), wanted),
      );
      expect(new Set(answers.filter((answer) => answer !== 'unknown')).size).toBeLessThan(2);
    }),
    seeded(100),
  );
});
