#!/bin/sh
# Written by `cljfmt --install-hook`, which replaces it unless it has been edited.
program='/old/cljfmt.js'
interpreter=node
if [ -f "$program" ]; then set -- $interpreter "$program"; else set -- cljfmt; fi
nothing_staged() { git diff --cached --quiet --no-ext-diff --no-textconv --ignore-submodules=none; }

nothing_staged && exit 0
"$@" --staged --write || exit
# A merge is worth recording even if it changes no file.
if nothing_staged && ! git rev-parse --quiet --verify MERGE_HEAD > /dev/null; then
  echo "cljfmt: formatting undid the only staged change, so there is nothing to commit" >&2
  exit 1
fi
