import { expect, test } from 'vitest';
import { archivedRelease } from '../../../src/rules/breakages/archived-release';
import { endOfLifeImage } from '../../../src/rules/breakages/end-of-life-image';
import { unavailablePackage } from '../../../src/rules/breakages/unavailable-package';
import { withdrawnImage } from '../../../src/rules/breakages/withdrawn-image';
import { findingsOf, testRule } from '../../support/rule-tester';

testRule(archivedRelease, {
  valid: [
    'FROM debian:11\nRUN apt-get update',
    'FROM ubuntu:16.04\nRUN apt-get update',
    'FROM node:14\nRUN npm install',
    'FROM python:3.7.3-alpine\nRUN apt-get update',
    `FROM python:3.8@sha256:${'0'.repeat(64)}\nRUN apt-get update`,
    'FROM debian:9\nRUN sed -i s/deb.debian.org/archive.debian.org/ /etc/apt/sources.list && apt-get update',
    'FROM debian:9\nRUN echo deb x > /etc/apt/sources.list && echo deb y >> /etc/apt/sources.list && apt-get update',
    'FROM debian:9\nCOPY sources.list /etc/apt/\nRUN apt-get update',
    'FROM debian:9\nRUN ./use-archive.sh && apt-get update',
    'FROM debian:9\nRUN apt-get update || true',
    'FROM debian:9\nRUN apt-get purge -y e2fsprogs && apt-get clean',
    'FROM centos:7\nRUN sed -i s/mirror/vault/ /etc/yum.repos.d/*.repo && yum install -y git',
    'FROM centos:7\nRUN cd /etc/yum.repos.d && sed -i s/mirror/vault/ CentOS-* && yum install -y git',
    "FROM centos:7\nRUN yum --disablerepo='*' install -y git",
    'FROM quay.io/centos/centos:stream9\nRUN dnf install -y git',
  ],
  invalid: [
    {
      code: 'FROM node:14-slim\nRUN apt-get update && apt-get install -y git\nRUN apt-get update',
      at: 'apt-get update',
      message: /`node:14-slim` is Debian 10 \(buster\).*archive\.debian\.org/,
    },
    { code: 'FROM ruby:2.5\nRUN apt-get update; apt-get install -y git', at: 'apt-get install -y git' },
    { code: 'FROM debian:9\nRUN echo deb x > /etc/apt/sources.list.d/x.list && apt update', at: 'apt update' },
    { code: 'FROM debian:9\nRUN echo deb x >> /etc/apt/sources.list && apt update', at: 'apt update' },
    { code: 'FROM ubuntu:23.10\nRUN apt-get update', at: 'apt-get update', message: /old-releases/ },
    { code: 'FROM centos:8 AS base\nFROM base\nRUN dnf -y update', at: 'dnf -y update', message: /vault/ },
  ],
});

const install = (image: string, names: string) => `FROM ${image}\nRUN apt-get update && apt-get install -y ${names}`;

testRule(unavailablePackage, {
  valid: [
    install('debian:12', 'libgl1-mesa-glx'),
    install('debian:sid', 'openjdk-8-jdk'),
    install('ubuntu:22.04', 'python-pip mysql-client'),
    install(`python:3.12@sha256:${'0'.repeat(64)}`, 'libgl1-mesa-glx'),
    install('debian:10', 'mysql-client'),
    install('debian:13', 'netcat || true'),
    'FROM debian:12\nCOPY old.list /etc/apt/sources.list.d/\nRUN apt-get update && apt-get install -y libssl1.1',
    'FROM alpine:3.11\nRUN apk add python',
    'FROM alpine:3.21\nRUN apk add --repository http://example.com/v3.11/main python',
    'FROM alpine:3.21\nRUN apk add --virtual build-essential gcc',
  ],
  invalid: [
    {
      code: install('node:22', 'git netcat'),
      at: 'netcat',
      message: /no package `netcat` in Debian 12 .* Install `netcat-openbsd` instead/,
      fixed: install('node:22', 'git netcat-openbsd'),
    },
    {
      code: 'FROM ubuntu:16.04\nRUN add-apt-repository ppa:a/java && apt-get install oracle-java8-installer',
      at: 'oracle-java8-installer',
    },
    { code: 'FROM docker\nRUN apk add py2-pip', at: 'py2-pip' },
    { code: install('ubuntu:22.04', 'python'), at: 'python', fixed: null },
    {
      code: install('python:3.13', 'openjdk-17-jre-headless'),
      at: 'openjdk-17-jre-headless',
      message: /default-jre-headless/,
    },
    {
      code: 'FROM node:22-alpine\nRUN apk add python build-essential',
      at: ['python', 'build-essential'],
      fixed: 'FROM node:22-alpine\nRUN apk add python build-base',
    },
  ],
});

testRule(withdrawnImage, {
  valid: [
    'FROM openjdk:11.0.16-jre',
    'FROM openjdk:8u342',
    'FROM openjdk:21-ea-jdk',
    `FROM openjdk:17@sha256:${'0'.repeat(64)}`,
    'FROM mirror.example.com/library/openjdk:17',
    'ARG TAG\nFROM openjdk:$TAG',
    'FROM bitnami/minideb:12',
    'FROM bitnami/redis:latest',
    'FROM debian:13 AS java\nFROM java',
    'FROM debian:13\nCOPY --from=java /opt /opt',
  ],
  invalid: [
    {
      code: 'FROM openjdk:8-jre-alpine',
      at: 'openjdk:8-jre-alpine',
      subject: 'openjdk',
      message: /eclipse-temurin:8-jre-alpine/,
    },
    { code: 'FROM openjdk:14', at: 'openjdk:14', message: /eclipse-temurin:17-jdk/ },
    { code: 'FROM java:8', at: 'java:8' },
    { code: 'FROM centos', at: 'centos' },
    { code: 'FROM microsoft/dotnet:2.1-sdk', at: 'microsoft/dotnet:2.1-sdk', message: /dotnet\/sdk/ },
    {
      code: 'COPY --from=bitnami/kubectl:1.30 /a /a',
      at: 'bitnami/kubectl:1.30',
      message: /bitnamilegacy\/kubectl:1.30/,
    },
  ],
});

testRule(endOfLifeImage, {
  valid: [
    'FROM debian:12',
    'FROM node:lts',
    'FROM python:3-slim',
    'FROM acme/node:8',
    'FROM openjdk:14',
    'FROM alpine',
  ],
  invalid: [
    {
      code: 'FROM node:16-bookworm',
      at: 'node:16-bookworm',
      subject: 'node',
      message: /for Node\.js 16 \(ended 2023-09\)\./,
    },
    { code: 'FROM alpine:3.12 AS base\nFROM base', at: 'alpine:3.12' },
    { code: 'FROM centos:8', at: 'centos:8', message: /ended 2021-12/ },
    { code: 'FROM quay.io/centos/centos:stream8', at: 'quay.io/centos/centos:stream8', message: /ended 2024-05/ },
  ],
});

test('an end of life in a stage that is not shipped is only info', () => {
  const findings = findingsOf(endOfLifeImage, {
    code: 'FROM golang:1.20 AS build\nFROM ubuntu:18.04\nCOPY --from=build /a /a',
  });
  expect(findings.map(({ severity }) => severity)).toEqual(['info', 'warning']);
});
