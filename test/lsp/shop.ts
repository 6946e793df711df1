import { scratchFolder, type Files } from '../support/scratch';

export const DOCKERFILE = `ARG TAG=12
FROM debian:\${TAG} AS base
ARG TAG
ARG MODE=slow
RUN echo "$TAG $MODE"

FROM base as app
RUN --mount=from=base,target=/base ls /base
COPY --from=base /etc/hostname /etc/name
USER nobody
CMD ["true"]
`;

export const COMPOSE = `services:
  api:
    build:
      context: .
      target: app
      args:
        TAG: '13'
  worker:
    build: .
`;

export const BAKE = `target "release" {
  target = "app"
  args = {
    TAG = "13"
    MODE = "fast"
  }
}
`;

/** A repository. Its `.git` is empty, which is enough to mark the root. */
export const repository = (files: Files) => scratchFolder({ '.git/.keep': '', ...files });

/** One Dockerfile under three builds. */
export const shop = (files: Files = {}) =>
  repository({ Dockerfile: DOCKERFILE, 'compose.yaml': COMPOSE, 'docker-bake.hcl': BAKE, ...files });
