# shellcheck shell=bash
# What every script needs from the machine: messages, the tool cache and system packages.

# Tools are installed here, outside the checkout, so that every clone shares them.
# shellcheck disable=SC2034 # The other files here use it.
TOOLS=${SUDOKU_LAB_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/sudoku-lab}

say() { printf '==> %s\n' "$*" >&2; }

die() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}

has() { command -v "$1" >/dev/null 2>&1; }

as_root() {
  if [[ $(id -u) == 0 ]]; then "$@"; else sudo "$@"; fi
}

apt_install() {
  dpkg -s "$@" >/dev/null 2>&1 && return
  say "Installing system packages: $*"
  as_root apt-get update -qq >&2
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >&2
}

# need_command COMMAND DEBIAN_PACKAGE HOMEBREW_FORMULA
need_command() {
  has "$1" && return
  if has apt-get; then
    apt_install "$2"
  elif has brew; then
    say "Installing $3 with Homebrew"
    brew install "$3" >&2
  else
    die "$1 is missing. Install it with your package manager, then run this again."
  fi
}
