import { expect, test } from 'vitest';
import { latestTag, untaggedImage } from '../../../src/rules/images/image-tag';
import { valueOf } from '../../../src/source/value';
import { findingsOf, testRule } from '../../support/rule-tester';

testRule(untaggedImage, {
  valid: [
    'FROM scratch',
    'FROM localhost:5000/app:1',
    'FROM debian@sha256:abc',
    'ARG BASE\nFROM $BASE',
    'ARG SUFFIX\nFROM acme/app$SUFFIX',
    'FROM debian:12 AS base\nFROM base',
    'COPY --from=assets /a /b',
    { code: 'FROM base', invocation: { contexts: new Map([['base', { kind: 'target', value: 'base' }]]) } },
  ],
  invalid: [
    { code: 'FROM localhost:5000/app AS build', at: 'localhost:5000/app' },
    { code: 'ARG BASE=debian\nFROM $BASE', at: '$BASE', subject: 'debian' },
    { code: 'ARG REGISTRY\nFROM $REGISTRY/app', at: '$REGISTRY/app', subject: '$REGISTRY/app' },
    { code: 'COPY --from=ghcr.io/acme/tools /a /b', at: 'ghcr.io/acme/tools' },
    {
      code: 'ARG BASE\nFROM $BASE',
      invocation: { args: new Map([['BASE', { value: valueOf('acme/hidden', true), at: undefined }]]) },
      at: '$BASE',
      subject: '$BASE',
      message: '`$BASE`',
    },
  ],
});

testRule(latestTag, {
  valid: [
    'FROM debian',
    'FROM debian:latest@sha256:abc',
    'FROM app:latest-slim',
    { code: 'ARG TAG=latest\nFROM debian:$TAG', args: { TAG: '12' } },
  ],
  invalid: [
    { code: 'FROM debian:latest', at: 'debian:latest', subject: 'debian' },
    { code: 'ARG TAG=12\nFROM debian:$TAG', args: { TAG: 'latest' }, at: 'debian:$TAG' },
    { code: 'RUN --mount=from=tools:latest,target=/t true', at: 'tools:latest' },
  ],
});

test.each([
  ['FROM shop-base', 'info'],
  ['FROM shop-base:latest', 'info'],
  ['FROM postgres', 'warning'],
  ['FROM ubi:latest', 'warning'],
  ['FROM ubi9:latest', 'info'],
  ['FROM registry.access.redhat.com/ubi8/ubi-minimal', 'info'],
  ['FROM gcr.io/distroless/static-debian12:latest', 'info'],
  ['FROM quay.io/pypa/manylinux_2_28_x86_64', 'info'],
  ['FROM cgr.dev/chainguard/static', 'info'],
  ['FROM gcr.io/distroless/static', 'warning'],
  ['FROM arm64v8/alpine', 'warning'],
  ['FROM node18/oauth2-proxy', 'warning'],
  ['FROM acme/shop-base', 'warning'],
])('%s is %s', (code, severity) => {
  expect([untaggedImage, latestTag].flatMap((rule) => findingsOf(rule, { code }))).toMatchObject([{ severity }]);
});
