#!/usr/bin/env bash
# Gets cljfmt for action.yml, into the folder that is given: the release's executable, or a build
# where there is none. Either way, FOLDER/cljfmt is the command.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
mkdir -p "$1"
cd "$1"

field() { sed -nE "s/^  \"$1\": \"(.*)\",?\$/\\1/p" "$root/package.json"; }
case $(uname -s) in
  Linux) system=linux extension=tar.gz ;;
  Darwin) system=darwin extension=tar.gz ;;
  *) system=windows extension=zip ;;
esac
case $(uname -m) in
  x86_64 | amd64) cpu=x64 ;;
  *) cpu=$(uname -m | sed s/aarch64/arm64/) ;;
esac
name=cljfmt-$(field version)-$system-$cpu
url=${CLJFMT_RELEASES_URL:-$(field repository)/releases/download}/v$(field version)/$name.$extension

download() { curl --fail --silent --location --connect-timeout 30 --retry 2 --output "$2" "$1"; }
sha256() { if command -v sha256sum > /dev/null; then sha256sum; else shasum -a 256; fi | cut -d' ' -f1; }

if download "$url" archive && download "$url.sha256" sum; then
  if [ "$(sha256 < archive)" != "$(cut -d' ' -f1 sum)" ]; then
    echo "::error title=cljfmt::the checksum of $url is wrong"
    exit 2
  fi
  if [ $extension = zip ]; then unzip -qo archive; else tar -xzf archive; fi
  mv "$name"/cljfmt* .
  # It doesn't start where the C library is another, as on Alpine.
  ./cljfmt --version > /dev/null 2>&1 && exit
fi

echo "cljfmt: there is no executable to be had from $url, so it is built"
(cd "$root" && npm ci --silent --ignore-scripts --include=dev && node scripts/build.mjs)
printf '#!/usr/bin/env bash\nexec node %q "$@"\n' "$root/bin/cljfmt.js" > cljfmt
chmod +x cljfmt
