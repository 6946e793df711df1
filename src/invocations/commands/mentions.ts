/**
 * A quick test for a command line that builds. The tool may be in a variable, such as `$(CONTAINER_TOOL)`, and
 * options may stand between it and the verb.
 */
export const BUILD_COMMAND =
  /(?:docker|podman|buildah|nerdctl|depot|buildx|compose|container|engine|oci)(?:[^\n]|\\\r?\n){0,300}?[ \t](?:build|bud|bake)(?![\w-])|compose(?:[^\n]|\\\r?\n){0,300}?[ \t]up\b|kaniko/i;

/** A step of a workflow that uses an action to build. A local action or workflow may build in turn. */
export const BUILD_ACTION = /build-push-action|bake-action|buildah-build|uses["']?:[ \t]*["']?\.\//i;
