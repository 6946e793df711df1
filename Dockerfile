# Any Debian image with Node 20 or later on PATH will do.
ARG BASE=node:24-trixie-slim
# dockerlint ignore=runs-as-root reason=GitHub requires root of a container action
FROM ${BASE}

# dockerlint ignore=DL3008 reason=Debian keeps only the newest version of a package
RUN apt-get update \
    && apt-get install -y --no-install-recommends ca-certificates git \
    && rm -rf /var/lib/apt/lists/*

COPY LICENSE dist/ /opt/dockerlint/
# The bundle must be readable by any uid, whatever umask the checkout was made with.
# Without `--`, Node would read an `--env-file` argument itself, and run what its NODE_OPTIONS names.
RUN sed -i '1c #!/usr/bin/env -S node --' /opt/dockerlint/cli.js \
    && chmod -R a+rX /opt/dockerlint \
    && chmod 755 /opt/dockerlint/cli.js \
    && ln -s /opt/dockerlint/cli.js /usr/local/bin/dockerlint \
    && ln -s /opt/dockerlint/cli.js /usr/local/bin/hadolint

ARG VERSION=dev
ARG REVISION=unknown
LABEL org.opencontainers.image.title="dockerlint" \
      org.opencontainers.image.description="Lints Dockerfiles, and tells you which builds will break before you run them." \
      org.opencontainers.image.source="https://github.com/org/dockerlint-action" \
      org.opencontainers.image.documentation="https://github.com/org/dockerlint-action/blob/main/docs/docker-image.md" \
      org.opencontainers.image.licenses="MIT" \
      org.opencontainers.image.version="${VERSION}" \
      org.opencontainers.image.revision="${REVISION}"

WORKDIR /src

# No shell in between: dash would drop the Action's inputs, whose names have hyphens.
ENTRYPOINT ["dockerlint"]
