import type { Step } from '../../model/model';

/** For a user or a group, by name or by number. */
export function isRoot(account: string): boolean {
  return /^(?:root|0+)$/.test(account);
}

/** Whether the file shows no other user. Only such a RUN can be replaced by COPY or ADD, whose files belong to root. */
export function isRunByRoot({ state: { user } }: Step): boolean {
  return user === undefined || user.value.shape.split(':').every(isRoot);
}
