/** What was asked for cannot be done: a stage does not exist, or the result would not be a valid Dockerfile. */
export declare class DockerfileError extends Error {
    readonly name = "DockerfileError";
}
