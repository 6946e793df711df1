const TOOL = String.raw`(?:docker|podman|buildah|nerdctl|depot|buildx|compose|container|engine|oci)`;

/**
 * A quick test for a command line that builds. The tool may be in a variable, such as `$(CONTAINER_TOOL)`, and
 * options may stand between it and the verb.
 */
export const BUILD_COMMAND = String.raw`${TOOL}(?:[^\n]|\\\r?\n){0,300}?[ \t](?:build|bud|bake)(?![\w-])|compose(?:[^\n]|\\\r?\n){0,300}?[ \t]up\b|kaniko`;
