const REMOTE_SOURCE = /^(?:[a-z]+:\/\/|[\w.-]+@[\w.-]+:|github\.com\/)/i;
const GIT_SOURCE = /^(?:(?:git|ssh):\/\/|[\w-]+@[a-zA-Z\d.-]+:|https?:\/\/[^/?#]*\/[^?#]*\.git(?:[?#]|$))/;

/** Whether the source is written like a URL or a git repository. */
export function isRemoteSource(source: string): boolean {
  return REMOTE_SOURCE.test(source);
}

/**
 * Where BuildKit takes a source of ADD from. An HTTP address is a repository only if its path ends in `.git`:
 * https://github.com/moby/buildkit/blob/master/frontend/dockerfile/dfgitutil/git_ref.go
 */
export function sourceKindOf(source: string): 'git' | 'http' | 'local' {
  if (GIT_SOURCE.test(source)) return 'git';
  return /^https?:\/\//.test(source) ? 'http' : 'local';
}
