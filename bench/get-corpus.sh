#!/usr/bin/env bash
# Unpacks the benchmark's corpus into a new folder: every distinct Clojure file in the jars of
# some Debian 12 packages. Needs apt, with its lists up to date, and unzip.
set -euo pipefail
export LC_ALL=C

packages=$(cat "$(dirname "$0")/corpus-packages.txt")
mkdir "${1:?usage: get-corpus.sh NEW-FOLDER}"
corpus=$(realpath "$1")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# shellcheck disable=SC2086
apt-get download -qq $packages
for deb in *.deb; do
  package=${deb%%_*}
  dpkg-deb -x "$deb" "$package"
  find "$package" -type f -name '*.jar' | sort | while read -r jar; do
    # unzip exits 11 when one of the patterns matches nothing.
    unzip -qo "$jar" '*.clj' '*.cljc' '*.cljs' '*.edn' -d "$corpus/$package" 2> /dev/null || [ $? = 11 ]
  done
done

cd "$corpus"
find . -type f -print0 | sort -z | xargs -0 sha256sum | awk 'seen[$1]++ { print substr($0, 67) }' | xargs -rd '\n' rm
find . -type d -empty -delete
echo "$(find . -type f | wc -l) files in $corpus"
