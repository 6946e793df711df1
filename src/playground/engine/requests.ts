// What the page can ask of its worker, and the messages that carry a question and its answer.
import { describeBug, UserError } from '../../messages/user-error';
import type { FixSafety } from '../../rules/metadata';
import type { Draft } from '../draft';
import { type AllFixes, fixAll } from './fix-all';
import { formatTab } from './format-tab';
import { type Review, review } from './review';

export type Request =
  | { readonly kind: 'review'; readonly draft: Draft }
  | { readonly kind: 'fixAll'; readonly draft: Draft; readonly safety: FixSafety }
  | { readonly kind: 'format'; readonly draft: Draft; readonly path: string };

export interface Results {
  readonly review: Review;
  readonly fixAll: AllFixes;
  readonly format: string;
}

export type Answer<Result = Results[Request['kind']]> =
  { readonly kind: 'done'; readonly result: Result } | { readonly kind: 'failed'; readonly message: string };

function resultOf(request: Request): Promise<Results[Request['kind']]> {
  switch (request.kind) {
    case 'review':
      return review(request.draft);
    case 'fixAll':
      return fixAll(request.draft, request.safety);
    case 'format':
      return formatTab(request.draft, request.path);
  }
}

export async function answer(request: Request): Promise<Answer> {
  try {
    return { kind: 'done', result: await resultOf(request) };
  } catch (error) {
    return { kind: 'failed', message: error instanceof UserError ? error.message : describeBug(error) };
  }
}
