# Publishes the native executables when a version is tagged.
name: release
on:
  push:
    tags: ["v*"]
permissions:
  contents: write
jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - run: npm ci
      - run: npm run build:native -- --targets all
      - run: npm run test:native
      - run: gh release create "$GITHUB_REF_NAME" --generate-notes native/dist/cljfmt-*
        env:
          GH_TOKEN: ${{ github.token }}
