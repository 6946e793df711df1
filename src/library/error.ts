/** What was asked for cannot be done: a stage does not exist, or the result would not be a valid Dockerfile. */
export class DockerfileError extends Error {
  override readonly name = 'DockerfileError';
}
