// When a release or a runtime stops getting security updates. That is judged at the tables' date and never by the clock,
// so the same files always give the same findings. docs/image-model-internals.md says how to refresh the dates.
// Source: endoflife.date. For Java, the dates of Eclipse Temurin.
import { type ImageProfile, type Runtime, RUNTIME_TITLES, type RuntimeName } from './profile';
import { titleOf } from './releases';
import { rows } from './table-text';
import { isBefore, isInLine } from './versions';

/** The day on which the dates here and in releases.ts were last checked. */
export const TABLES_DATE = '2026-12-21';

/** Oldest first: a version and its last day. Any version before the first had ended by then too. */
const LIFETIMES: Readonly<Partial<Record<RuntimeName, string>>> = {
  node: `
    4 2018-04-30, 5 2016-06-30, 6 2019-04-30, 7 2017-06-30, 8 2019-12-31, 9 2018-06-30, 10 2021-04-30, 11 2019-06-30
    12 2022-04-30, 13 2020-06-01, 14 2023-04-30, 15 2021-06-01, 16 2023-09-11, 17 2022-06-01, 18 2025-04-30
    19 2023-06-01, 20 2026-04-30, 21 2024-06-01, 22 2027-04-30, 23 2025-06-01, 24 2028-04-30, 25 2026-06-01
    26 2029-04-30`,
  python: `
    2 2020-01-01, 3.3 2017-09-29, 3.4 2019-03-18, 3.5 2020-09-30, 3.6 2021-12-23, 3.7 2023-06-27, 3.8 2024-10-07
    3.9 2025-10-31, 3.10 2026-10-31, 3.11 2027-10-31, 3.12 2028-10-31, 3.13 2029-10-31, 3.14 2030-10-31`,
  go: `
    1.10 2019-02-25, 1.11 2019-09-03, 1.12 2020-02-25, 1.13 2020-08-11, 1.14 2021-02-16, 1.15 2021-08-16
    1.16 2022-03-15, 1.17 2022-08-02, 1.18 2023-02-01, 1.19 2023-09-06, 1.20 2024-02-06, 1.21 2024-08-13
    1.22 2025-02-11, 1.23 2025-08-12, 1.24 2026-02-10, 1.25 2026-08-19`,
  ruby: `
    2.2 2018-03-31, 2.3 2019-03-31, 2.4 2020-03-31, 2.5 2021-03-31, 2.6 2022-03-31, 2.7 2023-03-31, 3.0 2024-04-23
    3.1 2025-03-26, 3.2 2026-03-31, 3.3 2027-03-31, 3.4 2028-03-31, 4.0 2029-03-31`,
  php: `
    5 2018-12-31, 7.0 2019-01-10, 7.1 2019-12-01, 7.2 2020-11-30, 7.3 2021-12-06, 7.4 2022-11-28, 8.0 2023-11-26
    8.1 2025-12-31, 8.2 2026-12-31, 8.3 2027-12-31, 8.4 2028-12-31, 8.5 2029-12-31`,
  dotnet: `
    2.1 2021-08-21, 2.2 2019-12-23, 3.0 2020-03-03, 3.1 2022-12-13, 5 2022-05-10, 6 2024-11-12, 7 2024-05-14
    8 2026-11-10, 9 2026-11-10, 10 2028-11-14`,
  java: `
    7 2022-07-31, 8 2030-12-31, 9 2018-03-20, 10 2018-09-25, 11 2027-10-31, 12 2019-09-17, 13 2020-03-17
    14 2020-09-15, 15 2021-03-16, 16 2021-09-30, 17 2027-10-31, 18 2022-09-30, 19 2023-03-31, 20 2023-09-19
    21 2029-12-31, 22 2024-09-17, 23 2025-03-18, 24 2025-09-16, 25 2031-09-30, 26 2026-09-15`,
  postgres: `
    9 2021-11-11, 10 2022-11-10, 11 2023-11-09, 12 2024-11-21, 13 2025-11-13, 14 2026-11-12, 15 2027-11-11
    16 2028-11-09, 17 2029-11-08, 18 2030-11-14`,
};

export interface EndOfLife {
  readonly part: 'runtime' | 'system';
  /** `Node.js 18`, `Debian 10 (buster)`. */
  readonly title: string;
  /** It had ended by this day. */
  readonly date: string;
}

function lineOf(version: string, lines: readonly string[][]): readonly string[] | undefined {
  const own = lines.find(([line = '']) => isInLine(version, line));
  if (own) return own;
  if (isBefore(version, lines[0]?.[0] ?? '')) return lines[0];
  // `php:7` stands for the last of its lines. `php:8` may stand for one that is newer than the tables.
  const last = lines.findLast(([line = '']) => isInLine(line, version));
  return last === lines.at(-1) ? undefined : last;
}

function endOfRuntime({ name, version }: Runtime): EndOfLife | undefined {
  if (version === undefined) return undefined;
  const [line = '', date] = lineOf(version, rows(LIFETIMES[name] ?? '')) ?? [];
  if (date === undefined) return undefined;
  return { part: 'runtime', title: `${RUNTIME_TITLES[name]} ${isInLine(version, line) ? line : version}`, date };
}

function endOfSystem({ releases }: ImageProfile): EndOfLife | undefined {
  const dates = releases.map(({ endOfLife }) => endOfLife);
  const date = dates.includes(undefined) ? undefined : dates.sort().at(-1);
  if (date === undefined) return undefined;
  return { part: 'system', title: titleOf(releases), date };
}

/** The parts of the image that had reached their end of life by that day. */
export function endedParts(profile: ImageProfile, day = TABLES_DATE): EndOfLife[] {
  const ends = [profile.runtime && endOfRuntime(profile.runtime), endOfSystem(profile)];
  return ends.filter((end) => end !== undefined).filter(({ date }) => date < day);
}
