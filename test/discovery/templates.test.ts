import { expect, test } from 'vitest';
import { isTemplate } from '../../src/discovery/templates';

test.each([
  'FROM debian:{{ suite }}',
  'from {{.Base}} as build',
  'FROM %%BASE%%',
  'FROM ruby:%VERSION%',
  'FROM @BASE_IMAGE@',
  'FROM node:__VERSION__',
  'FROM python:{version}',
  'FROM <%= base %>',
  'FROM <image>',
  'FROM REPLACE-ME',
  'FROM --platform=linux/amd64 BASE_IMAGE AS build',
  'FROM a\nINCLUDE common.docker',
  "include(`base.m4')\nRUN true",
  'FROM a\n${EXTRA_STEPS}\n',
  'FROM a\nLABEL %%LABELS%%',
  'FROM a\nRUN apk add \\\n  %%PACKAGES%% \\\n  jq',
  '{% extends "base" %}\nRUN true',
  '{# A comment #}\nFROM a',
  'FROM a\n%%INSTALL%%',
  'FROM a\r\n{{ if .Debug }}\r\nRUN true\r\n{{ end }}',
  'FROM a\nARG VERSION={{ version }}',
  'FROM a\nENV VERSION %%VERSION%%',
  'FROM a\nEXPOSE {{ port }}',
  'FROM a\nRUN one \\\n{% if two %}\n  && two \\\n{% endif %}\n  && three',
  'FROM a\nRUN <<EOF\ntrue\nEOF\n{{ more }}',
])('%j is a template', (text) => {
  expect(isTemplate(text, 'dockerfile')).toBe(true);
});

test.each([
  'FROM ${BASE}:${TAG%%-*}',
  'FROM a@sha256:abc',
  'FROM UBUNTU:24.04',
  'ARG BASE_IMAGE=a\nFROM BASE_IMAGE',
  'FROM a AS base\nFROM BASE',
  '# syntax=edrevo/dockerfile-plus\nFROM a\nINCLUDE+ common.docker',
  'FROM a\nRUN echo \\\n  include this',
  'FROM a\nRUN go list -f {{.Dir}} && echo "${V%%.*}" %%NAME%%',
  'FROM a\nRUN docker inspect --format \\\n  # the id\n\n  {{.Id}} a',
  "FROM a\nRUN sed -i 's/@VERSION@/1/; s/{{ name }}/a/' file",
  'FROM a\nCOPY <<-"page.html" /srv/\n{% block body %}\nFROM {{ x }}\npage.html',
  'FROM a\nRUN <<A cat >a && <<B cat >b\n{{ a }}\nA\n{{ b }}\nB',
  '# escape=`\nFROM a\nRUN for `\n  %%A%% in (a) do echo',
  '# FROM {{ base }}\nFROM a',
  'FROM a\nENV FORMAT={{.Name}} GREETING="{{ name }}"\nLABEL rule="{{ name }}"\nCMD ["echo", "{{ a }}"]',
])('%j is a Dockerfile', (text) => {
  expect(isTemplate(text, 'dockerfile')).toBe(false);
});

test.each([
  ['compose', 'services:\n  a:\n    image: "a:{{ tag }}"', true],
  ['compose', 'services:\n{% for name in names %}', true],
  ['compose', 'services:\n  a:\n    image: a # {{ tag }}\n    hostname: "{{.Node.Hostname}}"', false],
  ['compose', 'configs:\n  a:\n    content: |\n      {{ range . }}', false],
  ['bake', '{"target": {"a": {\n  "dockerfile": "{{version}}.Dockerfile"}}}', true],
  ['bake', 'target "a" {\n  dockerfile-inline = <<EOT\n{{ a }}\nEOT\n}', false],
] as const)('%s %j is a template: %s', (kind, text, expected) => {
  expect(isTemplate(text, kind)).toBe(expected);
});
