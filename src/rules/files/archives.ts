// What ADD would unpack. It goes by a file's content, so a name is only a hint.
import { wordSet } from '../../source/word-set';

/** The endings of tar archives, and of the compressed files that may be one. */
const ARCHIVE = /\.(?:tar|t?(?:gz|bz2?|xz|lz|zst|z)|tb2|tpz|lzma|gzip|bzip2|zstd)$/i;

/** Endings that nobody gives to a tar archive. ADD does not unpack zip files, nor the formats built on them. */
const PLAIN_ENDINGS = wordSet(`
  asc bash bat c cc cer cfg cjs cmd cnf conf config cpp crt cs csproj css csv deb dll ear env erb exe gemspec gif go
  gpg gradle groovy h hcl htm html ico ini j2 jar java jpeg jpg js json jsx key kts list lock lua md mjs mod msi patch
  pem php pl png properties proto ps1 psm1 pub py r rb repo rpm rs ru service sh sha256 sig sln so sql sum svg
  template tf tmpl toml tpl ts tsx txt war whl xml yaml yml zip zsh
`);

/** The first bytes of gzip, bzip2, xz and zstd. */
const COMPRESSIONS = [
  [0x1f, 0x8b],
  [0x42, 0x5a, 0x68],
  [0xfd, 0x37, 0x7a, 0x58, 0x5a],
  [0x28, 0xb5, 0x2f, 0xfd],
];

export function isArchiveName(path: string): boolean {
  return ARCHIVE.test(path);
}

export function hasPlainEnding(path: string): boolean {
  return PLAIN_ENDINGS.has(/\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '');
}

/** Also `app.tar.gz.new` and `app.tar.*`, but not `app.tar.gz.asc`. */
export function suggestsArchive(path: string): boolean {
  return isArchiveName(path) || (/\.(?:t(?:ar|gz)[._-]|t(?:ar)?[*?])[^/]*$/i.test(path) && !hasPlainEnding(path));
}

export function mayHoldArchive(bytes: Uint8Array): boolean {
  const isTar = String.fromCharCode(...bytes.subarray(257, 262)) === 'ustar';
  return isTar || COMPRESSIONS.some((magic) => magic.every((byte, index) => bytes[index] === byte));
}
