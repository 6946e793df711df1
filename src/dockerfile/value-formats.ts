// The forms that BuildKit demands of a port, a signal, a file mode, a platform and an image name.
import { didYouMean } from '../messages/nearest';
import { valueOf } from '../source/value';
import { wordSet } from '../source/word-set';
import { isValidImageReference, parseImageReference } from './image-reference';
import { isValidPort } from './port';

export interface ValueFormat {
  /** Ends the sentence "This is not …". */
  readonly noun: string;
  readonly accepts: (text: string) => boolean;
  /** What to write in place of a text that it does not accept. May be empty. */
  readonly advice: (text: string) => string;
}

export const PORT: ValueFormat = {
  noun: 'a port',
  accepts: isValidPort,
  advice: () => 'Write `80`, `53/udp` or `8000-8010`, up to 65535 and with spaces between ports.',
};

/** Linux's names in https://github.com/moby/sys/blob/main/signal/signal_linux.go, which STOPSIGNAL goes by. */
const SIGNALS = wordSet(`
  ABRT ALRM BUS CHLD CLD CONT FPE HUP ILL INT IO IOT KILL PIPE POLL PROF PWR QUIT SEGV STKFLT STOP SYS TERM TRAP TSTP
  TTIN TTOU URG USR1 USR2 VTALRM WINCH XCPU XFSZ
`);
const REAL_TIME_SIGNAL = /^RT(?:MIN(?:\+(?:[1-9]|1[0-5]))?|MAX(?:-(?:[1-9]|1[0-4]))?)$/;

const signalName = (text: string): string => text.toUpperCase().replace(/^SIG/, '');

export const SIGNAL: ValueFormat = {
  noun: 'a signal',
  accepts: (text) =>
    SIGNALS.has(signalName(text)) || REAL_TIME_SIGNAL.test(signalName(text)) || /^[+-]?0*[1-9]\d*$/.test(text),
  advice: (text) =>
    didYouMean(
      `SIG${signalName(text)}`,
      [...SIGNALS].map((name) => `SIG${name}`),
    ).trim(),
};

export const FILE_MODE: ValueFormat = {
  noun: 'a file mode',
  accepts: (text) => /^(0*[0-7]{0,4}|[ugoa]*[+=-][ugoarwxXst,+=-]*)$/.test(text),
  advice: () => 'Write it as `755` or `u+x`.',
};

/** A platform of one word must be one of these: https://github.com/containerd/platforms/blob/main/database.go */
const SYSTEMS_AND_ARCHITECTURES = wordSet(`
  aix android darwin dragonfly freebsd hurd illumos ios js linux macos nacl netbsd openbsd plan9 solaris windows zos
  386 aarch64 amd64 amd64p32 arm arm64 arm64be armbe armel armhf i386 loong64 mips mips64 mips64le mips64p32
  mips64p32le mipsle ppc ppc64 ppc64le riscv riscv64 s390 s390x sparc sparc64 wasm x86-64 x86_64
`);

export const PLATFORM: ValueFormat = {
  noun: 'a platform',
  accepts: (text) =>
    /^[\w.()+-]+(\/[\w.-]+){1,2}$/.test(text) ||
    SYSTEMS_AND_ARCHITECTURES.has(text.toLowerCase().replace(/\([\w.+-]*\)$/, '')) ||
    text === '',
  advice: (text) => (/^(BUILD|TARGET)PLATFORM$/.test(text) ? 'Put a `$` before it.' : 'Write it as `linux/amd64`.'),
};

const isImageName = (text: string): boolean => isValidImageReference(parseImageReference(valueOf(text)));

export const IMAGE_NAME: ValueFormat = {
  noun: 'a valid image name',
  accepts: isImageName,
  advice: (text) =>
    isImageName(text.toLowerCase()) ? 'Write it in lower case.' : 'Write it as `registry/name:tag@sha256:digest`.',
};

export const VOLUME_PATH: ValueFormat = {
  noun: 'a path',
  accepts: (text) => text !== '',
  advice: () => 'VOLUME needs paths that are not empty.',
};
