// Packages that Debian and Ubuntu only recommend, though builds rarely work without them.
// The source is the Recommends field of `apt-cache show` on Debian 12.

export interface Recommendation {
  readonly name: string;
  /** The packages that recommend it, themselves or through a library. */
  readonly by: RegExp;
  /** The packages that bring it in anyway. */
  readonly providedBy: RegExp;
  /** If few builds need it: what a Dockerfile that does would mention. */
  readonly neededFor?: RegExp;
}

export const CA_CERTIFICATES: Recommendation = {
  name: 'ca-certificates',
  by: /^(?:apt-transport-https|aria2|cargo|curl|git(?:-core|-lfs)?|libcurl.*|nodejs|php[\d.]*-curl|python3(?:\.\d+)?|subversion|wget)$/,
  providedBy: /^(?:ca-certificates(?:-java)?|npm|python3-(?:pip|requests)|software-properties-common)$/,
};

export const RECOMMENDATIONS: readonly Recommendation[] = [
  CA_CERTIFICATES,
  { name: 'libc6-dev', by: /^gcc(?:-\d+)?$/, providedBy: /^(?:build-essential|g\+\+(?:-\d+)?|libc6?-dev)$/ },
  { name: 'make', by: /^cmake$/, providedBy: /^(?:build-essential|make|ninja-build)$/ },
  { name: 'automake', by: /^autoconf$/, providedBy: /^automake$/ },
  { name: 'build-essential', by: /^python3?-pip$/, providedBy: /^(?:build-essential|g\+\+|gcc)$/ },
  { name: 'python3-dev', by: /^python3-pip$/, providedBy: /^python3[\d.]*-dev$/ },
  { name: 'unzip', by: /^composer$/, providedBy: /^(?:php[\d.]*-zip|unzip)$/ },
  { name: 'patch', by: /^git$/, providedBy: /^(?:build-essential|dpkg-dev|patch)$/, neededFor: /\bpatch\s+[<-]/ },
  {
    name: 'openssh-client',
    by: /^(?:git(?:-core)?|mercurial)$/,
    providedBy: /^(?:openssh-(?:client|server)|ssh(?:-client)?)$/,
    neededFor: /\bgit@|ssh:\/\/|\.ssh\b|\bssh-keyscan\b/,
  },
];
