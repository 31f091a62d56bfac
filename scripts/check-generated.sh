#!/usr/bin/env bash
# Fails if `make generate` has anything to do. It compares the files before and after, because
# `templ generate -check` passes when a generated file has lost its template.
set -euo pipefail
cd "$(dirname "$0")/.."

checksums() { find . -name node_modules -prune -o \( -name '*_templ.go' -o -name '*.po' -o -name '*.pot' \) -exec cksum {} + | sort -k 3; }

before=$(checksums)
make --silent generate
if ! diff <(echo "$before") <(checksums); then
  echo "The generated files above were out of date. They are now regenerated: commit them." >&2
  exit 1
fi
