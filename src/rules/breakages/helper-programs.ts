import type { Call } from '../../image/launch';
import type { Command } from '../../shell/command';

/** The program that GNU tar starts to unpack an archive. BusyBox's needs none. */
function decompressorOf(tar: Command): string | undefined {
  const archive = tar.hasFlag('-x', '--extract') ? (tar.valuesOf('-f', '--file')[0]?.text ?? '') : '';
  if (tar.hasFlag('-J', '--xz') || /\.t?xz$/.test(archive)) return 'xz';
  return tar.hasFlag('-j', '--bzip2') || /\.(?:bz2|tbz2?)$/.test(archive) ? 'bzip2' : undefined;
}

/** Another program that the command starts, and fails without. */
export function helperOf({ command, image }: Call): string | undefined {
  const { os } = image.base.profile;
  const verb = command.subcommand?.text ?? '';
  switch (command.name) {
    case 'tar':
      return os === 'debian' || os === 'ubuntu' ? decompressorOf(command) : undefined;
    case 'apt-key':
      return verb === 'add' || verb === 'adv' ? 'gpg' : undefined;
    case 'pip':
      return verb === 'install' && command.args.some(({ text }) => /(?:^|@ ?)git\+/.test(text)) ? 'git' : undefined;
    case 'git':
      return verb === 'clone' && command.operands.some(({ text }) => /^(?:git@|ssh:\/\/)/.test(text))
        ? 'ssh'
        : undefined;
    default:
      return undefined;
  }
}
