// The Linux images of .NET.
// Source: dotnet/dotnet-docker. Checked on 2026-12-21.
import type { Additions } from '../additions';
import type { Tag } from '../tag';
import { byHistory, CA_CERTIFICATES, type Family, isFrom, isOlderThan } from './family';
import { runtimeFromTag } from './languages';

const onDebian = byHistory({
  plain: '1 jessie..stretch, 2 stretch, 3 buster, 5 buster, 6 bullseye, 8 bookworm',
  alpine: '2 3.7..3.14, 3 3.9..3.16, 5 3.12..3.15, 6 3.13..3.20, 8 3.18..3.24, 9 3.20..3.24, 10 3.22..3.24',
});
const onUbuntu = byHistory({ os: 'ubuntu', plain: '10 noble, 11 resolute', alpine: '10 3.22..3.24' });

const isChiseled = ({ words }: Tag): boolean => words.has('chiseled');

function appUser(tag: Tag): Additions {
  if (isFrom(tag, '8')) return { accounts: 'app=1654', env: 'APP_UID=1654' };
  return isOlderThan(tag, '8') && !isChiseled(tag) ? {} : { mayHaveAccounts: 'app' };
}

export const DOTNET: readonly Family[] = [
  {
    name: /^mcr\.microsoft\.com\/dotnet\/(core\/)?(sdk|aspnet|runtime|runtime-deps)$/,
    releases: (tag) => {
      // Azure Linux has no profile, and a variable may hide a chiselled variant.
      if (/azurelinux|mariner/.test(tag.text) || (tag.isPartlyUnknown && !/alpine|slim|chiseled/.test(tag.text)))
        return [];
      if (tag.version === undefined)
        return [...new Set([...(tag.text === 'latest' ? [] : onDebian(tag)), ...onUbuntu(tag)])];
      return isFrom(tag, '10') ? onUbuntu(tag) : onDebian(tag);
    },
    isDistroless: isChiseled,
    runtime: runtimeFromTag('dotnet'),
    adds: (tag, release, name) => {
      const runtime = [appUser(tag), name.endsWith('runtime-deps') ? {} : { programs: 'dotnet' }];
      if (isChiseled(tag)) {
        return [
          ...runtime,
          { libc: 'glibc', caCertificates: 'yes', accounts: 'root=0', user: '1654', entrypoint: undefined },
        ];
      }
      const isSdk = name.endsWith('sdk');
      return [
        ...runtime,
        release?.os === 'alpine' ? { caCertificates: 'yes', mayHave: 'update-ca-certificates' } : CA_CERTIFICATES,
        isSdk ? { mayHave: 'curl wget git' } : {},
        // The SDK was built on buildpack-deps until .NET 5, and the runtimes kept curl.
        isFrom(tag, '5') ? {} : { mayHave: isSdk ? 'gpg ssh ssh-keygen ssh-keyscan ps python python3' : 'curl' },
        tag.words.has('aot') ? { isOpen: true } : {},
      ];
    },
  },
];
