# A GitLab CI job. docs/gitlab.md says how to include and adjust it.
#
# It has no `rules`, so it runs in the same pipelines as any other job without them. A rule for merge requests would
# start a pipeline that holds only this job, and GitLab would then let a merge request with failing tests merge.
dockerlint:
  # Every project has this stage, whatever its `stages` are. With empty `needs`, the job starts at once.
  stage: .post
  needs: []
  interruptible: true
  # The project's defaults are meant for its own image. Its runner `tags` still apply.
  before_script: []
  after_script: []
  services: []
  cache: []
  image:
    name: ghcr.io/org/dockerlint-action:1
    entrypoint: ['']
  variables:
    # The merge base may lie beyond a shallow clone, which also lacks the default branch.
    GIT_DEPTH: '0'
  script:
    # A merge request or a branch fails on what it adds. The default branch and tags only record their state.
    - |
      if [ -n "${CI_MERGE_REQUEST_DIFF_BASE_SHA:-}" ]; then
        # Only a merged results pipeline has the first of these, and its HEAD holds the target's later work too.
        set -- --since "${CI_MERGE_REQUEST_TARGET_BRANCH_SHA:-$CI_MERGE_REQUEST_DIFF_BASE_SHA}"
      elif [ -n "${CI_COMMIT_BRANCH:-}" ] && [ "$CI_COMMIT_BRANCH" != "$CI_DEFAULT_BRANCH" ]; then
        set -- --since "origin/$CI_DEFAULT_BRANCH"
      else
        set -- --fail-level none
      fi
    # A pattern in DOCKERLINT_ARGS is for dockerlint, not for the shell.
    - set -f
    - dockerlint "$@" --output gitlab=gl-code-quality-report.json --output junit=dockerlint-junit.xml ${DOCKERLINT_ARGS:-}
  artifacts:
    when: always
    reports:
      codequality: gl-code-quality-report.json
      junit: dockerlint-junit.xml
