name: cljfmt
description: Checks the formatting of Clojure, ClojureScript and EDN, and marks each finding on its line.
inputs:
  paths:
    description: The files and folders to check, apart by spaces or line breaks.
    default: .
  only-changes:
    description: If true, only what a pull request, a push or a merge queue's entry changes is checked.
    default: "false"
  working-directory:
    description: The folder that the paths start in, if that is not the workspace.
    default: ""
runs:
  using: composite
  steps:
    - name: Get cljfmt
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/scripts/action-install.sh" "$RUNNER_TEMP/cljfmt"
    - name: Check
      shell: bash
      working-directory: ${{ inputs.working-directory || '.' }}
      run: bash "$GITHUB_ACTION_PATH/scripts/action.sh" "$RUNNER_TEMP/cljfmt/cljfmt"
      env:
        PATHS: ${{ inputs.paths }}
        WORKING_DIRECTORY: ${{ inputs.working-directory }}
        ONLY_CHANGES: ${{ inputs.only-changes }}
