import type { Dockerfile } from './nodes';
import { frontendDirective, usesThirdPartyFrontend } from './parser-directives';

/** The minor version of Docker's frontend that brought each feature. */
const SINCE = { mounts: 2, chmod: 2, heredocs: 4, 'symbolic chmod': 14, unpack: 17 } as const;

/** False if `# syntax=` names another frontend, or a version of Docker's own from before the feature. */
export function frontendHas({ file }: Dockerfile, feature: keyof typeof SINCE): boolean {
  if (usesThirdPartyFrontend(file)) return false;
  const image = frontendDirective(file, 'syntax')?.value.text ?? '';
  const minor = /:1\.(\d+)/.exec(image)?.[1] ?? (image.includes('experimental') ? 1 : Infinity);
  return Number(minor) >= SINCE[feature];
}
