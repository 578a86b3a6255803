name: cljfmt
description: Checks the formatting of Clojure, ClojureScript and EDN, and marks each finding on its line.
inputs:
  paths:
    description: The files and folders to check, apart by spaces or line breaks.
    default: .
  only-changes:
    description: If true, a pull request is checked only where it differs from its base branch.
    default: "false"
runs:
  using: composite
  steps:
    - name: Build cljfmt
      shell: bash
      working-directory: ${{ github.action_path }}
      run: npm ci --silent --ignore-scripts && node scripts/build.mjs
    - name: Check
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/scripts/action.sh" node "$GITHUB_ACTION_PATH/bin/cljfmt.js"
      env:
        PATHS: ${{ inputs.paths }}
        ONLY_CHANGES: ${{ inputs.only-changes }}
