#!/usr/bin/env bash
# Fails if `templ generate` has anything to do. It compares the files before and after, because
# `templ generate -check` passes when a generated file has lost its template.
set -euo pipefail
cd "$(dirname "$0")/.."

checksums() { find . -name node_modules -prune -o -name '*_templ.go' -exec cksum {} + | sort -k 3; }

before=$(checksums)
go tool templ generate
if ! diff <(echo "$before") <(checksums); then
  echo "The generated files above were out of date. They are now regenerated: commit them." >&2
  exit 1
fi
