#!/usr/bin/env bash
# Checks that this machine's archive in dist/, and a `go install` from a fresh clone of HEAD,
# each serve the playground from an empty folder. Run it on Linux, after dist.sh.
set -euo pipefail
cd "$(dirname "$0")/.."
scripts/need.sh curl

work=$(mktemp -d)
server=
clean_up() {
  [ -z "$server" ] || kill "$server" 2>/dev/null || true
  rm -rf "$work"
}
trap clean_up EXIT

fail() {
  echo "try-dist.sh: $1" >&2
  exit 1
}

# try DESCRIPTION BINARY
try() {
  local empty address page
  empty=$(mktemp -d -p "$work")
  : >"$work/out"
  (cd "$empty" && exec "$2" -addr 127.0.0.1:0 -log-level warn >"$work/out") &
  server=$!
  for _ in $(seq 100); do
    address=$(grep -m 1 -oE 'http://127\.0\.0\.1:[0-9]+' "$work/out") && break
    sleep 0.2
  done
  [ -n "$address" ] || fail "$1 printed no address"
  get() { curl --fail --silent --show-error --noproxy '*' --max-time 10 "$address$1"; }
  page=$(get /)
  [[ $page == *"<svg"* && $page == *'"/static/'* ]] || fail "$1 serves no playground"
  for path in $(grep -oE '/static/[^"]+' <<<"$page") /lessons /export.html; do
    get "$path" >/dev/null
  done
  kill "$server"
  wait "$server" || fail "$1 did not stop cleanly"
  server=
  [ -z "$(ls -A "$empty")" ] || fail "$1 wrote files"
  echo "$1 ($("$2" -version)) serves from an empty folder."
}

(cd dist && sha256sum --check --quiet SHA256SUMS)
tar -C "$work" --strip-components 1 -xzf dist/queuelab-*-linux-"$(go env GOARCH)".tar.gz
grep -q 'Mozilla Public License' "$work/NOTICES.txt" || fail "the archive lacks its licence notices"
try "The archive's binary" "$work/queuelab"

git clone --quiet . "$work/clone"
(cd "$work/clone" && GOBIN="$work/bin" go install -trimpath ./cmd/server)
rm -rf "$work/clone"
try "The installed binary" "$work/bin/server"
