import { placedProgram, programIn } from '../../image/programs';
import type { OsFamily } from '../../image/profiles/profile';
import { code } from '../../messages/wording';
import { type FindInCall, nameOfBase, relatedTo } from './breakage';

interface ForeignFlags {
  readonly flags: RegExp;
  /** Whose flags they are. */
  readonly owner: string;
  readonly cure: string;
}

const BUSYBOX_FLAGS: ForeignFlags = {
  flags: /^-(?:[A-Za-z]{0,5}[DS][A-Za-z]{0,5}|[gG])$/,
  owner: 'BusyBox',
  cure: 'Use its long flags, such as `--system`, `--gid` and `--disabled-password`',
};

const DEBIAN_FLAGS: ForeignFlags = {
  flags: /^--(?:disabled-login|group|quiet|force-badname|comment)$/,
  owner: 'Debian',
  cure: 'Use its own, such as `-S`, `-D` and `-G`',
};

const REFUSED_ON: Readonly<Partial<Record<OsFamily, ForeignFlags>>> = {
  alpine: DEBIAN_FLAGS,
  debian: BUSYBOX_FLAGS,
  ubuntu: BUSYBOX_FLAGS,
};

/** Debian and BusyBox each have an `adduser` and an `addgroup`, with little in common but the names. */
export const foreignFlag: FindInCall = ({ command, image }) => {
  const { os } = image.base.profile;
  if (command.name !== 'adduser' && command.name !== 'addgroup') return undefined;
  const foreign = os && REFUSED_ON[os];
  const flag = foreign && command.args.find(({ text }) => foreign.flags.test(text));
  if (!flag || placedProgram(image, command.name).answer !== 'no' || programIn(image, command.name).answer !== 'yes')
    return undefined;
  return {
    at: flag,
    subject: `${command.name} flags`,
    message: `${code(flag.shown)} is for ${foreign.owner}’s ${code(command.name)}, and the one in ${nameOfBase(image)} refuses it. ${foreign.cure}.`,
    related: relatedTo(image.base.cause, 'the base image'),
  };
};
