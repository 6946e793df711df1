// What hadolint does not see. Our rules report what is true, which is often more than hadolint's rule of the same id.
// The `hadolint` preset asks this module about each finding and drops those, so that a repository that passes hadolint
// passes the preset too. The tables record what hadolint does when it is run.
import type { Span } from '../../source/span';
import type { DockerfileContext } from '../context';
import { type RuleId, sourceOf } from '../metadata';
import { IN_COMMANDS } from './in-commands';
import { IN_INSTRUCTIONS } from './in-instructions';
import { IN_PACKAGES } from './in-packages';
import { IN_SCRIPTS, isInUnreadScript } from './in-scripts';
import { placeOf } from './place';

export function isBlindSpot(id: RuleId, context: DockerfileContext, span: Span, subject: string): boolean {
  const isMissed = IN_INSTRUCTIONS[id] ?? IN_COMMANDS[id] ?? IN_PACKAGES[id] ?? IN_SCRIPTS[id];
  const place = placeOf(context, span, subject);
  if (place === undefined) return false;
  return (sourceOf(id) === 'shellcheck' && isInUnreadScript(place)) || isMissed?.(place) === true;
}
