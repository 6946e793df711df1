name: dockerlint
description: Lints Dockerfiles, and tells you which builds will break before you run them. Can report only what is new.
branding:
  icon: check-square
  color: blue

inputs:
  paths:
    description: Files, folders and globs to lint, one a line. Without it, the whole working directory.
  exclude:
    description: Patterns of files to skip, as in .gitignore, one a line.
  working-directory:
    description: The folder to run in. The paths of all other inputs start there.
    default: '.'
  allow-empty:
    description: Pass if no file is found.
    default: 'false'

  fail-level:
    description: The lowest severity that fails the step (error, warning, info, style or none). Without it, that of the config, or else warning.
  config:
    description: A dockerlint or hadolint config for every file, or false for none. Without it, the nearest one of each file.
  preset:
    description: The rules to start from (recommended, hadolint, buildkit or all).
  select:
    description: Run only these rules, even if they are off. Ids, names or globs.
  extend-select:
    description: Run these rules as well.
  ignore:
    description: Do not run these rules.
  directives:
    description: With false, no comment hides a finding.
  plugins:
    description: JavaScript modules with rules of your own, one a line. They run with the rights of the job.

  files:
    description: Bake or Compose files to merge in this order, one a line. No other build file is read.
  set:
    description: Overrides for Bake targets, one TARGET.KEY=VALUE a line.
  targets:
    description: Lint only these Bake targets or groups.
  services:
    description: Lint only these Compose services.
  profiles:
    description: Lint only the services that these Compose profiles start.
  variables:
    description: Bake and Compose variables, one NAME=VALUE a line.
  var-files:
    description: Files to read variables from in place of .env, one a line.
  env-files:
    description: An older name of var-files.
  use-env:
    description: Read Bake and Compose variables from the environment of the step.
    default: 'false'
  standalone:
    description: Lint each Dockerfile on its own, and ignore the workflows, scripts, Compose and Bake files that build it.
    default: 'false'
  build-args:
    description: Build args, one NAME=VALUE a line. A bare NAME has an unknown value.
  build-target:
    description: The stage to build. It implies standalone.
  context:
    description: The build context, for a build that no file of the repository declares. It implies standalone.
  platforms:
    description: The target platforms, such as linux/arm64.

  online:
    description: Ask registries about the base images. If one does not answer, the offline verdict stands.
    default: 'false'
  registries:
    description: Hosts that may be asked besides the well-known public registries.
  registry-mirror:
    description: The URL of a mirror to ask in place of the well-known registries.
  image:
    description: A built image to lint in place of the files. A reference, an OCI layout or a `docker save` archive.

  baseline:
    description: The file of accepted findings, or false for none. Without it, .dockerlint-baseline.jsonl if it exists.
  fail-on-stale:
    description: Fail if the baseline has entries that match no finding.
    default: 'false'
  since:
    description: Report only what is new against the merge base with this git revision. Needs that history in the checkout.

  show:
    description: The lowest severity that the log, the annotations, the summary and the comment show in full (error, warning, info or style). Without it, errors, warnings and whatever else fails the step. The rest is counted by rule.
  statistics:
    description: Put the count of each rule in the summary, and in the log in place of the findings.
    default: 'false'
  annotations:
    description: Annotate the findings in the code.
    default: 'true'
  summary:
    description: Write the job summary.
    default: 'true'
  sarif-file:
    description: Write a SARIF report to this file.
  sarif-category:
    description: A name for this step in code scanning and for its comment. If several dockerlint steps run on one commit, give each its own.
    default: dockerlint
  reports:
    description: More reports to write, one FORMAT=FILE a line (text, concise, json, sarif, github, gitlab, junit, checkstyle or markdown).

  only-new:
    description: Report only what the pull request, merge group or push adds. Works on a shallow checkout.
    default: 'false'
  comment:
    description: Keep one comment with the report on the pull request. Needs write access to pull-requests.
    default: 'false'
  suggestions:
    description: Post the fixes for changed lines as a review of suggested changes. Needs write access to pull-requests.
    default: 'false'
  upload-sarif:
    description: Upload the findings to code scanning, also the old ones that only-new hides. Needs write access to security-events.
    default: 'false'
  github-token:
    description: The token for only-new, comment, suggestions and upload-sarif. Nothing else uses it.
    default: ${{ github.token }}

  # Setting any input below makes the step behave as hadolint-action, so none of them may have a default.
  dockerfile:
    description: As in hadolint-action. The Dockerfiles to lint, as names or globs with spaces between them.
  recursive:
    description: As in hadolint-action. Look for dockerfile in every folder.
  format:
    description: As in hadolint-action. The format of the output results and of output-file.
  output-file:
    description: As in hadolint-action. Write the report to this file.
  failure-threshold:
    description: As in hadolint-action. The lowest severity that fails the step.
  no-fail:
    description: As in hadolint-action. Pass whatever is found.
  no-color:
    description: As in hadolint-action. It has no other effect, as there are no colours.
  verbose:
    description: As in hadolint-action. It has no other effect.
  override-error:
    description: As in hadolint-action. Report these rules as errors.
  override-warning:
    description: As in hadolint-action. Report these rules as warnings.
  override-info:
    description: As in hadolint-action. Report these rules as info.
  override-style:
    description: As in hadolint-action. Report these rules as style.
  trusted-registries:
    description: As in hadolint-action. Allow images only from these registries.

outputs:
  total:
    description: How many findings are reported, apart from the pending ones.
  errors:
    description: How many of them are errors.
  warnings:
    description: How many of them are warnings.
  info:
    description: How many of them have the severity info.
  style:
    description: How many of them have the severity style.
  pending:
    description: How many findings do not fail because the baseline is from an older release.
  baselined:
    description: How many findings the baseline hides.
  preexisting:
    description: How many findings only-new or since hides.
  suppressed:
    description: How many findings are hidden by ignore comments.
  stale:
    description: How many baseline entries match no finding.
  files-scanned:
    description: How many files were linted.
  score:
    description: The score, from 0 to 100. Empty if no Dockerfile was linted.
  grade:
    description: The score as a letter, from A+ to F.
  sarif-file:
    description: The path of the SARIF report, if one was written.
  report-files:
    description: The path of each report that was written, as a JSON object by format.
  exit-code:
    description: The exit code of the step.
  results:
    description: As in hadolint-action. The findings in the format of the input format.

runs:
  using: node24
  main: dist/action.js
