import type { Script } from '../../shell/script';
import { uniqueBy } from '../../source/group-by';
import { cached } from '../../source/memoize';
import type { SourceFile } from '../../source/source-file';
import type { Span } from '../../source/span';
import type { Outline, UnreadFile } from '../resolution';

function inOrder(spans: readonly Span[]): Span[] {
  return uniqueBy(spans, ({ start, end }) => `${start} ${end}`).sort(
    (left, right) => left.start - right.start || right.end - left.end,
  );
}

/** Joins the outline of a file with those of the scripts in it, so that a directive works in both. */
export class Outlines {
  /** The files that were given up, at a syntax error or a limit. */
  readonly unread: UnreadFile[] = [];
  readonly #parts = new Map<string, Outline[]>();

  add({ path }: SourceFile, outline: Outline): void {
    cached(this.#parts, path, () => []).push(outline);
  }

  addScript(file: SourceFile, script: Script): void {
    const comments = script.comments.filter((comment) => comment.isVerbatim()).map(({ span }) => span);
    const entries = [...script.all('Statement'), ...script.all('Command')].map((node) => script.spanOf(node));
    this.add(file, { comments, entries });
  }

  toMap(): Map<string, Outline> {
    return new Map(
      [...this.#parts].map(([path, parts]) => [
        path,
        {
          comments: inOrder(parts.flatMap(({ comments }) => comments)),
          entries: inOrder(parts.flatMap(({ entries }) => entries)),
        },
      ]),
    );
  }
}
