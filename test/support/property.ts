import fc, { type Parameters } from 'fast-check';

/** Seeded and quick. For a long run: `DOCKERLINT_RUNS=20000 DOCKERLINT_SEED=7 npx vitest run property`. */
export function seeded<Values>(quickRuns: number): Parameters<Values> {
  const { DOCKERLINT_RUNS, DOCKERLINT_SEED } = process.env;
  return { numRuns: Number(DOCKERLINT_RUNS ?? quickRuns), seed: Number(DOCKERLINT_SEED ?? 1) };
}

/** The text after a few slips: a stretch is cut out, doubled, or replaced by one of the `pieces`. */
export function damaged(text: string, pieces: readonly string[]) {
  const slip = fc.tuple(fc.nat(text.length), fc.nat(12), fc.constantFrom(undefined, '', ...pieces));
  return fc.array(slip, { minLength: 1, maxLength: 4 }).map((slips) =>
    slips.reduce((sofar, [at, length, piece]) => {
      return sofar.slice(0, at) + (piece ?? sofar.slice(at, at + length).repeat(2)) + sofar.slice(at + length);
    }, text),
  );
}
