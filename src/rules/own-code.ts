import { flagOf } from '../dockerfile/nodes';
import { isRemoteSource } from '../dockerfile/remote-source';
import { type BuildModel, isStep } from '../model/model';
import { memoize } from '../source/memoize';

/** The whole context, a folder of sources, a source file, or a package manifest. */
const SOURCES =
  /^(?:\.\/?|\*|(?:.*\/)?(?:app|src)\/?|.*\.(?:[cm]?js|ts|py|rb|go|rs|java|cs|csproj|php)|(?:.*\/)?(?:package\*?\.json|requirements[^/]*\.txt|pyproject\.toml|Gemfile\*?|go\.mod|Cargo\.toml|pom\.xml))$/;

/** Whether a stage copies a program of the project. Without one, an image only packages other people's. */
export const copiesOwnCode = memoize(({ steps }: BuildModel): boolean =>
  steps.some(
    (step) =>
      isStep(step, 'COPY', 'ADD') &&
      !flagOf(step.instruction, 'from') &&
      step.instruction.sources.some(({ text }) => SOURCES.test(text) && !isRemoteSource(text)),
  ),
);
