# Publishes a tagged version: the executables, the npm packages and the VS Code extension.
name: release
on:
  push:
    tags: ["v*"]
permissions:
  contents: read
jobs:
  extension:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: 22 }
      - name: The tag is the package's version
        run: |
          version=v$(node -p 'require("./package.json").version')
          if [ "$GITHUB_REF_NAME" != "$version" ]; then
            echo "::error::the tag is $GITHUB_REF_NAME, but package.json has $version"
            exit 1
          fi
      - run: npm ci
      - run: npm test
      - run: npm run build:vscode
      - run: mkdir release && cp editors/vscode/dist/cljfmt.vsix release
      - uses: actions/upload-artifact@v7
        with: { name: extension, path: release, if-no-files-found: error }

  # Only a machine of its own kind can compile an executable ahead of time, and run it.
  executables:
    needs: extension
    strategy:
      matrix:
        runner:
          - ubuntu-latest
          - ubuntu-24.04-arm
          - macos-latest
          - macos-15-intel
          - windows-latest
          - windows-11-arm
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: 22 }
      - run: npm ci
      - run: node native/build.mjs --targets own
      # Newer systems kill an executable whose signature is broken, and Bun has made such ones.
      - if: runner.os == 'macOS'
        run: codesign --verify --strict --verbose native/dist/cljfmt
      - run: npm run test:native
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.runner }}
          path: native/dist/cljfmt-*
          if-no-files-found: error

  publish:
    needs: [extension, executables]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: 22 }
      - uses: actions/download-artifact@v7
        with: { path: release, merge-multiple: true }
      - run: npm ci
      - run: npm run build:packages -- --archives release && cp launchers/npm/dist/*.tgz release
      - run: gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes release/*
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
