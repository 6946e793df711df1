// The base image on which the rules' examples are built: Debian, with the files and programs that they name.
// apt is real, and installs tiny packages from a repository inside the image, so that no build needs the network.
import { DEBIAN, type useBuildah } from './buildah';

/** These do no work. Each notes its arguments in `/calls`, so a fix that changes them changes the image. */
const STAND_INS = 'go make node npm pip redis-server wget yarn';

const SET_UP = `
  for name in ${STAND_INS}; do
    printf '#!/bin/sh\\necho "$(basename "$0") $*" >> /calls\\n' > "/usr/local/bin/$name"
  done
  printf '#!/bin/sh\\ntar -cz -C /etc hostname\\n' > /usr/local/bin/curl
  cp /usr/local/bin/make /usr/local/bin/git
  chmod +x /usr/local/bin/*

  mkdir -p /app /etc/app /tmp/build /work
  cd /work
  echo /work > /etc/app/home
  echo a | tee VERSION list names old.tar.gz /tmp/build/old
  echo : > /opt/env.sh

  mkdir /repository && cd /repository
  package() {
    mkdir -p "$1/DEBIAN" "$1/opt/installed" && touch "$1/opt/installed/$1"
    printf 'Package: %s\\nVersion: 99\\nArchitecture: all\\nMaintainer: none\\nDescription: empty\\n%b' "$1" "$2" > "$1/DEBIAN/control"
    dpkg-deb --build "$1"
    cat "$1/DEBIAN/control" >> Packages
    printf 'Filename: ./%s.deb\\nSize: %s\\nSHA256: %s\\n\\n' "$1" "$(stat -c %s "$1.deb")" "$(sha256sum < "$1.deb" | cut -c -64)" >> Packages
  }
  package ca-certificates ''
  package hello ''
  package libexample ''
  package jq 'Depends: libexample\\n'
  package curl 'Depends: libexample\\nRecommends: ca-certificates\\n'
  package git 'Depends: libexample\\nRecommends: ca-certificates, hello\\n'
  echo 'deb [trusted=yes] copy:/repository ./' > /etc/apt/sources.list
  apt-get update
  touch /base-is-ready
`;

/** It takes the place of each image that an example starts from. */
export const EXAMPLE_BASES = ['debian:12', 'golang:1.25'];

export function makeExampleBase({ buildah }: ReturnType<typeof useBuildah>) {
  const container = buildah('from', '--pull-never', DEBIAN);
  buildah('run', container, '--', 'sh', '-ec', SET_UP);
  buildah('config', '--workingdir', '/work', container);
  buildah('commit', '--rm', container, 'localhost/examples');
  for (const name of EXAMPLE_BASES) buildah('tag', 'localhost/examples', `docker.io/library/${name}`);
}

/** Lists every file with its type, mode and owner, and gives a checksum for each that the build has written. */
export const LIST_FILES = `
  list() { find / -xdev \\( -path /dev -o -path /proc -o -path /run -o -path /sys -o -path /var/log -o -path /etc/hosts -o -path /etc/hostname -o -path /etc/resolv.conf \\) -prune -o "$@"; }
  list -printf '%p %y %m %U:%G %l\\n' | sort
  list -type f -newer /base-is-ready -exec md5sum {} + | sort
`;
