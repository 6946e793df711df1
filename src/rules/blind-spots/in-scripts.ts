// hadolint's blind spots in the `shellcheck/…` rules. They come from how it hands a script to ShellCheck.
import { isStep } from '../../model/model';
import type { ScriptRun } from '../../model/runs';
import { parametersIn } from '../../shell/analysis/places';
import { isInsideTest } from '../../shell/analysis/status-use';
import type { ShellNode } from '../../shell/nodes';
import type { Script } from '../../shell/script';
import { memoize } from '../../source/memoize';
import { splitsOnlyByDockerfile } from '../shell/environment';
import type { BlindSpots, Place } from './place';

function inRun(isMissed: (run: ScriptRun, place: Place) => boolean): (place: Place) => boolean {
  return (place) => {
    const run = isStep(place.step, 'RUN') ? place.context.runOf(place.step) : undefined;
    return run?.script !== undefined && isMissed(run, place);
  };
}

/** Asks `isMissed` about the one of `nodesOf` that the finding points at. */
function atNode<Node extends ShellNode>(
  nodesOf: (script: Script) => readonly Node[],
  isMissed: (run: ScriptRun, node: Node) => boolean,
): (place: Place) => boolean {
  const byStart = memoize(
    (script: Script) => new Map(nodesOf(script).map((node) => [script.spanOf(node).start, node])),
  );
  return inRun((run, { span }) => {
    const node = byStart(run.script).get(span.start);
    return node !== undefined && isMissed(run, node);
  });
}

const isInCondition = ({ script }: ScriptRun, node: ShellNode): boolean => isInsideTest(script, node);

/** For every rule: hadolint reads a heredoc only if it is the whole script, and then ignores its shebang. */
export const isInUnreadScript = inRun(({ step, script, namedBy }) => {
  const [heredoc] = step.instruction.heredocs;
  return heredoc !== undefined && (heredoc.body !== script.source || namedBy === 'shebang');
});

export const IN_SCRIPTS: BlindSpots = {
  // Unless it is told otherwise, it takes the shell for a POSIX one.
  'shellcheck/SC2001': inRun(({ namedBy }) => namedBy === 'default'),
  'shellcheck/SC2015': atNode(
    (script) => script.all('AndOr').flatMap(({ commands }) => commands.slice(-1)),
    (run, fallback) => isInCondition(run, run.script.parentOf(fallback) ?? fallback),
  ),
  // It takes a SHELL that names ash for dash.
  'shellcheck/SC2028': inRun(({ dialect, namedBy }) => dialect === 'busybox' && namedBy !== 'default'),
  // It takes every ARG and ENV for one plain word.
  'shellcheck/SC2086': atNode(parametersIn, splitsOnlyByDockerfile),
  // In a short name, two swapped letters may be too far off for it.
  'shellcheck/SC2153': ({ subject }) => subject.length <= 7,
  'shellcheck/SC2164': atNode((script) => script.all('Command'), isInCondition),
  'shellcheck/SC2216': ({ subject }) => subject === 'true' || subject === 'false',
  'shellcheck/SC2251': atNode((script) => script.all('Pipeline'), isInCondition),
  // It knows `==` only between brackets.
  'shellcheck/SC3014': ({ subject }) => subject === 'test',
};
