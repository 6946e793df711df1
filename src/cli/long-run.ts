import { type OnProgress, withProgress } from './progress';

const MANY_FILES = 10;
const NODE_MAJOR = Number.parseInt(process.versions.node);

interface Tuning {
  readonly flag: string;
  readonly byDefault: string;
  /** The newest Node that is known to have the flag. */
  readonly lastNode: number;
}

const TUNINGS: readonly Tuning[] = [
  // V8 takes the first files' trees for long-lived, and would then keep those of all later files as well.
  { flag: '--no-allocation-site-pretenuring', byDefault: '--allocation-site-pretenuring', lastNode: 24 },
  // By default the heap may grow to four times what is in use.
  { flag: '--heap-growing-percent=100', byDefault: '--heap-growing-percent=0', lastNode: 24 },
];

function setFlags(which: 'flag' | 'byDefault'): void {
  // It came with Node 20.16. An import would cost every run the loading of the module.
  if (!('getBuiltinModule' in process)) return;
  for (const tuning of TUNINGS.filter(({ lastNode }) => NODE_MAJOR <= lastNode))
    process.getBuiltinModule('node:v8').setFlagsFromString(tuning[which]);
}

/** Shows the progress of a lint, and tunes V8 if it has many files. */
export async function watched<Result>(work: (onProgress: OnProgress) => Promise<Result>): Promise<Result> {
  const state = { isTuned: false };
  try {
    return await withProgress((show) =>
      work((done, total) => {
        show?.(done, total);
        if (state.isTuned || total < MANY_FILES) return;
        state.isTuned = true;
        setFlags('flag');
      }),
    );
  } finally {
    // The compile cache is valid only under the flags that it was written with.
    if (state.isTuned) setFlags('byDefault');
  }
}
