import { mentions, shippedSteps, startOf } from '../../model/image';
import type { Stage } from '../../model/model';

/** Such an image starts as root to set up its volumes, and then steps down. `PUID` names the user to step down to. */
const STEPS_DOWN = /\b(?:gosu|su-exec|setpriv|s6-overlay|PUID)\b/;

/** Init systems, and daemons that switch users or manage the machine. */
const NEEDS_ROOT =
  /(?:^|[\s"'/])(?:sbin\/init|buildkitd|containerd|crond?|dockerd|my_init|openvpn|php-fpm[\d.]*|runsvdir|s6-svscan|sshd|supervisord|systemd|tailscaled|wg-quick)(?=$|[\s"';])/;

/** As in `CMD echo "$IP db" >> /etc/hosts && serve`. */
const WRITES_SYSTEM_FILE = />\s*\/etc\//;

/** Images that start such a program themselves. */
const BASE_NEEDS_ROOT = /dind|systemd|-init\b|^php:.*\b(?:fpm|apache)\b|linuxserver\/|phusion\/baseimage/;

/** As in "needs root" and "must run as root". */
const EXPLAINS_ROOT = /\b(?:needs?|requires?|(?:must|has to|needs? to) (?:be|run|start)(?: as)?) root\b/i;

/** Whether a comment above the last USER says that root is needed, and not just to install something. */
function isExplained({ final }: Stage): boolean {
  const comment = final.user?.instruction.comments.map(({ text }) => text.text).join(' ') ?? '';
  return EXPLAINS_ROOT.test(comment) && !/\binstall/i.test(comment);
}

/** Whether the stage's containers plainly have to start as root. */
export function startsAsRootOnPurpose(stage: Stage): boolean {
  const steps = shippedSteps({ target: stage });
  if (isExplained(stage) || steps.some((step) => mentions(step, STEPS_DOWN))) return true;
  const start = startOf(steps);
  if (start.length > 0) return start.some((step) => mentions(step, NEEDS_ROOT) || mentions(step, WRITES_SYSTEM_FILE));
  const { root } = stage;
  return root.kind === 'image' && BASE_NEEDS_ROOT.test(`${root.image.name}:${root.image.tag ?? ''}`);
}
