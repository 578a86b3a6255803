#!/usr/bin/env bash
# The check of action.yml. Its arguments are the command that starts cljfmt.
set -euo pipefail
# cljfmt reads globs itself.
set -o noglob
# shellcheck disable=SC2206
paths=(${PATHS:-.})

# A field of the event. A quote inside a JSON string is escaped, so no commit message can match.
field() {
  [ -f "${GITHUB_EVENT_PATH:-}" ] || return 0
  { grep -oE "\"$1\" *: *(\"[^\"]*\"|true)" "$GITHUB_EVENT_PATH" || true; } | sed -nE '1s/^[^:]*: *"?([^"]*)"?/\1/p'
}

# The checkout may be below the working folder, with paths that lead into it.
checkout=.
git rev-parse --git-dir > /dev/null 2>&1 || checkout=${paths[0]%%/*}
in_checkout() { git -C "$checkout" "$@"; }

# A checkout has one commit, and the change starts somewhere behind it. usage: fetch REFSPEC REVISION
fetch() {
  for depth in --depth=50 --deepen=500 --unshallow; do
    in_checkout merge-base "$2" HEAD > /dev/null 2>&1 && break
    deepen=()
    [ "$(in_checkout rev-parse --is-shallow-repository)" = false ] || deepen=("$depth")
    in_checkout fetch --quiet --no-tags ${deepen[@]+"${deepen[@]}"} origin "$1" "$(in_checkout rev-parse HEAD)" || return
  done
  base=$2
}
fetch_branch() { fetch "+refs/heads/$1:refs/remotes/origin/$1" "refs/remotes/origin/$1"; }

# A new branch has no commit before the push, and after a forced push that one is no part of the branch.
fetch_before_push() {
  before=$(field before)
  [[ $before == *[1-9a-f]* && $(field forced) != true ]] && fetch "$before" "$before" 2> /dev/null &&
    in_checkout merge-base --is-ancestor "$before" HEAD
}

base=
if [ "${ONLY_CHANGES:-}" = true ]; then
  if [ -n "${GITHUB_BASE_REF:-}" ]; then
    fetch_branch "$GITHUB_BASE_REF"
  elif [ "${GITHUB_EVENT_NAME:-}" = merge_group ]; then
    fetch "$(field base_sha)" "$(field base_sha)"
  elif [ "${GITHUB_EVENT_NAME:-}" = push ]; then
    fetch_before_push || fetch_branch "$(field default_branch)"
  else
    echo "::notice title=cljfmt::only-changes has nothing to compare with on ${GITHUB_EVENT_NAME:-this event}, so the check is as the config says."
  fi
fi
since=()
[ -z "$base" ] || since=(--since "${base#refs/remotes/}")

findings=$(mktemp)
trap 'rm -f "$findings"' EXIT
status=0
"$@" --check --report github ${base:+--since "$base"} -- "${paths[@]}" > "$findings" || status=$?
cat "$findings"

# GitHub shows only ten annotations for a step.
if [ "$status" != 0 ] && [ -n "${GITHUB_STEP_SUMMARY:-}" ]; then
  {
    printf '### cljfmt\n\nThese files are not formatted, or have errors:\n\n'
    # shellcheck disable=SC2016
    sed -nE 's/^::error file=([^,]*),.*/- `\1`/p' "$findings" | sed 's/%2C/,/g; s/%3A/:/g; s/%25/%/g' | uniq
    printf '\nTo format them, run this%s:\n\n' "${WORKING_DIRECTORY:+ in $WORKING_DIRECTORY}"
    # shellcheck disable=SC2016
    printf '```sh\ncljfmt -w%s\n```\n' "$(printf ' %q' ${since[@]+"${since[@]}"} "${paths[@]}")"
  } >> "$GITHUB_STEP_SUMMARY"
fi
exit "$status"
