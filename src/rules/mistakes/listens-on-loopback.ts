import { parsePort } from '../../dockerfile/port';
import type { ImageModel } from '../../image/image-model';
import { code } from '../../messages/wording';
import { isShipped } from '../../model/lineage';
import { isStep } from '../../model/model';
import { listeningOf } from '../../shell/servers';
import { checksOf, type FindInCall, inEachCall } from '../breakages/breakage';
import { defineRule } from '../rule';

const LOOPBACK = /^(?:localhost|127\.0\.0\.1|\[?::1\]?)$/;

/** The ports that EXPOSE or Compose offers to others. */
function offeredPorts({ source: { model, invocation } }: ImageModel): string[] {
  const exposed = model.steps
    .filter((step) => isStep(step, 'EXPOSE') && isShipped(model, step))
    .flatMap((step) =>
      isStep(step, 'EXPOSE') ? step.instruction.ports.flatMap((word) => step.expandWords(word)) : [],
    );
  return [
    ...exposed.map(({ shape }) => parsePort(shape).ports),
    ...(invocation.runtime?.ports ?? []).map(({ target }) => target),
  ];
}

const onLoopback: FindInCall = ({ command, image, launch }, model) => {
  if (/^(?:run|healthcheck)$/i.test(launch.keyword)) return undefined;
  const { runtime } = model.source.invocation;
  const listening = listeningOf(command, (name) => runtime?.environment.get(name) ?? image.variable(name));
  if (!listening || !LOOPBACK.test(listening.host) || listening.hostArgument?.value.isPrivate) return undefined;
  const { port = '', hostArgument, cure } = listening;
  if (!offeredPorts(model).includes(port)) return undefined;
  const cause = `listens on ${code(listening.host)}${hostArgument ? '' : ' by default'}`;
  return {
    at: hostArgument ?? command.program,
    subject: port,
    message: `This ${cause}, so port ${port} cannot be reached from outside the container. Use ${code(cure)}.`,
  };
};

export const listensOnLoopback = defineRule({
  id: 'dockerlint/listens-on-loopback',
  name: 'listens-on-loopback',
  category: 'reliability',
  severity: 'warning',
  summary: 'Serve an exposed port on every interface.',
  why: 'A container has a loopback interface of its own. A published port leads to its other interface, so a server on 127.0.0.1 never sees the request.',
  examples: {
    bad: 'FROM python:3.13\nEXPOSE 8000\nCMD ["uvicorn", "shop:app"]',
    good: 'FROM python:3.13\nEXPOSE 8000\nCMD ["uvicorn", "shop:app", "--host", "0.0.0.0"]',
  },

  ...checksOf(inEachCall(onLoopback)),
});
