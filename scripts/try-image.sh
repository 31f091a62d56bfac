#!/usr/bin/env bash
# Builds the Dockerfile, starts the image and runs its health check on loopback. Run it as root on Linux.
# It needs no container engine and no image registry: the Go image is made from the installed Go.
set -euo pipefail
cd "$(dirname "$0")/.."

fail() {
  echo "try-image.sh: $1" >&2
  exit 1
}

[ "$(id -u)" = 0 ] || fail "buildah's chroot isolation needs root"
scripts/need.sh buildah

work=$(mktemp -d)
server=
clean_up() {
  if [ -n "$server" ]; then
    kill "$server" 2>/dev/null || true
    wait "$server" || true
  fi
  rm -rf "$work"
}
trap clean_up EXIT

export STORAGE_DRIVER=vfs BUILDAH_ISOLATION=chroot
buildah=(buildah --root "$work/storage" --runroot "$work/run")

# The Dockerfile asks of its Go image only Go, a shell and a /tmp.
make_go_image() {
  local container root
  container=$("${buildah[@]}" from scratch)
  root=$("${buildah[@]}" mount "$container")
  mkdir -p "$root/usr/local" "$root/tmp"
  cp -RL "$(go env GOROOT)" "$root/usr/local/go"
  { echo /bin/sh && ldd /bin/sh | grep -o '/[^ ]*'; } | xargs cp -L --parents -t "$root"
  "${buildah[@]}" config --env PATH=/usr/local/go/bin:/bin --env GOPATH=/go --env GOCACHE=/cache \
    --env GOPROXY=off "$container"
  "${buildah[@]}" commit --quiet --rm "$container" localhost/go >/dev/null
}

make_go_image
go mod download
# Only Docker's format keeps a HEALTHCHECK.
"${buildah[@]}" build --format docker --pull=never --build-arg GO_IMAGE=localhost/go --build-arg VERSION=image-test \
  --volume "$(go env GOMODCACHE):/go/pkg/mod:ro" --volume "$(go env GOCACHE):/cache" --tag localhost/queuelab .

setting() { "${buildah[@]}" inspect --type image --format "$1" localhost/queuelab; }
user=$(setting '{{.OCIv1.Config.User}}')
[[ $user == [1-9]* ]] || fail "the image runs as root"

container=$("${buildah[@]}" from --pull=never localhost/queuelab)
notices=$(<"$("${buildah[@]}" mount "$container")/NOTICES.txt")
"${buildah[@]}" umount "$container" >/dev/null
[[ $notices == *"Mozilla Public License"* ]] || fail "the image lacks its licence notices"
read -ra health_check <<<"$(setting '{{range slice .Docker.Config.Healthcheck.Test 1}}{{.}} {{end}}')"
[ "${#health_check[@]}" -gt 0 ] || fail "the image has no health check"
touch "$work/log" # the loop below may look before the server's shell has made it
"${buildah[@]}" run --env QUEUELAB_ADDR=127.0.0.1:0 "$container" -- \
  "$(setting '{{index .OCIv1.Config.Entrypoint 0}}')" >"$work/log" 2>&1 </dev/null &
server=$!

for _ in $(seq 100); do
  if address=$(grep -m 1 -oE '127\.0\.0\.1:[1-9][0-9]*' "$work/log"); then
    # A container of its own, as two runs in one leave it mounted.
    prober=$("${buildah[@]}" from --pull=never localhost/queuelab)
    "${buildah[@]}" run --env "QUEUELAB_ADDR=${address%%$'\n'*}" "$prober" -- "${health_check[@]}" </dev/null
    echo "The image runs as user $user and passes its health check."
    exit
  fi
  sleep 0.2
done
cat "$work/log" >&2
fail "the server printed no address"
