#!/usr/bin/env bash
# Usage: need.sh TOOL...
# Makes sure that each tool is there, installing it where it can, and fails where it cannot.
set -euo pipefail
cd "$(dirname "$0")/.."

has() { command -v "$1" >/dev/null; }

apt_install() {
  has apt-get || return 1
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
  if [ "$(id -u)" != 0 ]; then
    has sudo || return 1
    apt=(sudo "${apt[@]}")
  fi
  echo "Installing $*"
  # One unreachable source fails the update, though the packages may be in another.
  "${apt[@]}" update || true
  "${apt[@]}" install -y --no-install-recommends "$@"
}

has_asan() {
  has g++ || return 1
  local folder status=0
  folder=$(mktemp -d)
  echo 'int main() {}' | g++ -fsanitize=address -x c++ -o "$folder/probe" - 2>/dev/null && "$folder/probe" || status=1
  rm -rf "$folder"
  return "$status"
}

has_jdk() { has java && has javac && javac --release 17 -version >/dev/null 2>&1; }

has_node() { has npm && node -e 'process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)'; }

# Asks the Playwright configuration, so that both mean the same browser.
has_browser() {
  node --input-type=module -e '
    import { existsSync } from "node:fs";
    import { chromium } from "@playwright/test";
    import config from "./playwright.config.js";
    process.exit(existsSync(config.use.launchOptions.executablePath ?? chromium.executablePath()) ? 0 : 1);'
}

has_chinese_font() { has fc-list && [ -n "$(fc-list :lang=zh-cn)" ]; }

has_firefox() { has "${FIREFOX:-firefox-esr}" || { [ -z "${FIREFOX:-}" ] && has firefox; }; }

missing() {
  echo "need.sh: $1 is missing and could not be installed. Install it, then run this again." >&2
  exit 1
}

# provide DESCRIPTION TEST PACKAGE...
provide() {
  local description=$1 test=$2
  shift 2
  $test || { apt_install "$@" && $test; } || missing "$description (on Debian: $*)"
}

provide_browser() {
  has_browser && return
  [ -z "${CHROMIUM:-}" ] || missing "the browser that CHROMIUM names ($CHROMIUM)"
  { apt_install chromium fonts-dejavu-core && has_browser; } ||
    { npx playwright install chromium && has_browser; } ||
    missing "Chromium (on PATH, or named by CHROMIUM)"
}

for tool; do
  case $tool in
    asan) provide "g++ with AddressSanitizer" has_asan g++ ;;
    browser) provide_browser ;;
    chinese-font) provide "a font with Chinese characters" has_chinese_font fontconfig fonts-noto-cjk ;;
    dot) provide "Graphviz's dot" "has dot" graphviz ;;
    firefox) provide "Firefox (on PATH, or named by FIREFOX)" has_firefox firefox-esr ;;
    jdk) provide "a JDK of 17 or later" has_jdk default-jdk-headless ;;
    node) provide "Node.js 20 or later with npm" has_node nodejs npm ;;
    rsvg-convert) provide "$tool" "has $tool" librsvg2-bin fonts-dejavu-core ;;
    *) provide "$tool" "has $tool" "$tool" ;;
  esac
done
