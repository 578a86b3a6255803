#!/usr/bin/env bash
# The check of action.yml. Its arguments are the command that starts cljfmt.
set -euo pipefail

flags=(--check --report github)
if [ "${ONLY_CHANGES:-}" = true ] && [ -n "${GITHUB_BASE_REF:-}" ]; then
  base=refs/remotes/origin/$GITHUB_BASE_REF
  # A checkout has one commit, and the change starts somewhere behind it.
  for depth in --depth=50 --deepen=500 --unshallow; do
    git merge-base "$base" HEAD > /dev/null 2>&1 && break
    deepen=()
    [ "$(git rev-parse --is-shallow-repository)" = false ] || deepen=("$depth")
    git fetch --quiet --no-tags ${deepen[@]+"${deepen[@]}"} origin \
      "+refs/heads/$GITHUB_BASE_REF:$base" "$(git rev-parse HEAD)"
  done
  flags+=(--since "$base")
fi

# cljfmt reads globs itself.
set -o noglob
# shellcheck disable=SC2086
exec "$@" "${flags[@]}" -- ${PATHS:-.}
