name: Release

on:
  push:
    tags: ['v[0-9]+.[0-9]+.[0-9]+']

permissions:
  contents: read

concurrency: release

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  version:
    name: The tag is the program's version
    runs-on: ubuntu-latest
    timeout-minutes: 5
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: |
          test "v$(jq --raw-output .version package.json)" = "$GITHUB_REF_NAME"
          node dist/cli.js --version | grep --fixed-strings --word-regexp "${GITHUB_REF_NAME#v}"

  package:
    needs: [ci, version]
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      # Trusted publishing: npm takes the job's identity in place of a token, and adds the provenance. It needs
      # npm 11.5.1 or later, which Node 24 has.
      - run: npm publish --access public

  image:
    needs: [ci, version]
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
      packages: write
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: docker/setup-qemu-action@v4
      - uses: docker/setup-buildx-action@v4
      - uses: docker/login-action@v4
        with:
          registry: ghcr.io
          username: ${{ github.actor }}
          password: ${{ github.token }}
      - name: Build and push
        run: |
          image=ghcr.io/${GITHUB_REPOSITORY,,}
          version=${GITHUB_REF_NAME#v}
          docker buildx build --push --platform linux/amd64,linux/arm64 \
            --build-arg "VERSION=$version" --build-arg "REVISION=$GITHUB_SHA" \
            --tag "$image:$version" --tag "$image:${version%.*}" --tag "$image:${version%%.*}" --tag "$image:latest" .

  major-tag:
    name: Move the major tag, and announce the release
    # The Action and the hooks come from git, so they do not wait for npm. The GitLab template needs the image.
    needs: [image]
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
      - run: |
          git push --force origin "HEAD:refs/tags/${GITHUB_REF_NAME%%.*}"
          gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}

  # Packaging runs other people's code, so it gets no token that can write.
  extension:
    name: Package the VS Code extension
    needs: [ci, version]
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm ci && npm run package-extension
      - uses: actions/upload-artifact@v7
        with:
          name: extension
          path: editors/vscode/dockerlint.vsix

  attach-extension:
    name: Attach the extension to the release
    needs: [extension, major-tag]
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: extension
      - run: gh release upload "$GITHUB_REF_NAME" dockerlint.vsix --clobber --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
