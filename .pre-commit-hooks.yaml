- id: dockerlint
  name: dockerlint
  description: Lints Dockerfiles, and tells you which builds will break before you run them.
  language: node
  entry: dockerlint --filter
  # A file name may start with a dash.
  args: &args [--]
  # One process gives one report, and resolves the builds once.
  require_serial: true
  # `--filter` then drops the templates and look-alikes among these, and the files that mention no build.
  files: &files |
    (?ix)
    (^|[/.])(docker|container)file([._-][^/]*)?$
    | (^|[/._-])(bake([._-][^/]*)?\.hcl|docker-bake([._-][^/]*)?\.json)$
    | (^|[/.-])((compose|docker-stack)([.-][^/]*)?|docker-compose_[^/]*)\.ya?ml$
    | ^\.github/workflows/[^/]+\.ya?ml$|(^|/)action\.ya?ml$
    | \.gitlab-ci\.ya?ml$|^\.gitlab(-ci|/ci)/.*\.ya?ml$
    | (^|[/._-])cloudbuild([._-][^/]*)?\.(ya?ml|json)$
    | (^|/)\.devcontainer(\.json|/([^/]+/)?devcontainer\.json)$
    | (^|[/._-])skaffold([._-][^/]*)?\.ya?ml$
    | \.build$
    | (^|/)((gnu)?makefile|\.?justfile|package\.json|(hack|hooks|scripts?)/[^./]+)$|\.(bash|just|mk|sh)$
    | \.(docker|container)ignore$

- id: dockerlint-fix
  name: dockerlint --fix
  description: Applies the safe fixes, then reports what is left.
  language: node
  entry: dockerlint --filter --fix
  args: *args
  require_serial: true
  files: *files

- id: dockerlint-fmt
  name: dockerlint fmt
  description: Formats Dockerfiles.
  language: node
  entry: dockerlint fmt --write --filter
  args: *args
  require_serial: true
  files: (?i)(^|[/.])(docker|container)file([._-][^/]*)?$

- id: dockerlint-system
  name: dockerlint
  description: Lints Dockerfiles with the Node on PATH, and downloads nothing.
  language: script
  entry: dist/cli.js --filter
  args: *args
  require_serial: true
  files: *files

- id: dockerlint-docker
  name: dockerlint
  description: Lints Dockerfiles in a Docker image that is built from this revision.
  language: docker
  entry: dockerlint --filter
  args: *args
  require_serial: true
  files: *files
