#!/usr/bin/env bash
# Usage: dist.sh VERSION
# Builds an archive for each system and processor, and their checksums, in dist/.
set -euo pipefail
cd "$(dirname "$0")/.."

version=${1:?usage: dist.sh VERSION}
scripts/need.sh zip
rm -rf dist

for system in linux darwin windows; do
  for processor in amd64 arm64; do
    name=queuelab-$version-${system/darwin/macos}-$processor
    echo "$name"
    mkdir -p "dist/$name"
    CGO_ENABLED=0 GOOS=$system GOARCH=$processor go build -trimpath -ldflags "-s -w -X main.version=$version" \
      -o "dist/$name/queuelab$(GOOS=$system go env GOEXE)" ./cmd/server
    go run ./scripts/notices -os "$system" -arch "$processor" ./cmd/server >"dist/$name/NOTICES.txt"
    for document in README.md CONTRIBUTING.md LICENSE docs deploy; do
      [ ! -e "$document" ] || cp -R "$document" "dist/$name/"
    done
    if [ "$system" = windows ]; then
      (cd dist && zip -qr "$name.zip" "$name")
    else
      tar -C dist -czf "dist/$name.tar.gz" "$name"
    fi
    rm -r "dist/$name"
  done
done

cd dist
if command -v sha256sum >/dev/null; then sha256sum queuelab-*; else shasum -a 256 queuelab-*; fi >SHA256SUMS
