#!/usr/bin/env bash
# Installs the command line from the checkout and from a git URL, and builds the crate's package.
# The builds are unoptimised and share the tests' dependencies, to keep this quick.
set -euo pipefail
cd "$(dirname "$0")/.."
cargo=cargo
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# install_and_solve SOURCE...
install_and_solve() {
  rm -rf "$scratch/installed"
  "$cargo" install --quiet --locked --debug --config profile.dev.package.sudoku-lab.opt-level=0 \
    --target-dir target --root "$scratch/installed" "$@"
  [[ $(ls "$scratch/installed/bin") == sudoku-lab ]]
  "$scratch/installed/bin/sudoku-lab" solve 1.....2..3.....4 --json | grep -q '"grid":\[1,2,4,3,'
}

install_and_solve --path .

# The repository holds just what the package does, so this also proves that the package builds.
cargo package --quiet --locked --allow-dirty --no-verify --target-dir "$scratch"
tar -xzf "$scratch"/package/sudoku-lab-*.crate -C "$scratch"
repository=$(echo "$scratch"/sudoku-lab-*)
git -C "$repository" init --quiet
git -C "$repository" add .
git -C "$repository" -c user.name=test -c user.email=test@example.invalid commit --quiet --no-gpg-sign -m Package
# Debian 12's Cargo cannot clone anything, as it is linked to a libgit2 that it does not match.
if [[ $(command -v cargo) == */debian-rust/cargo ]] && ! cargo=$(rustup which cargo 2>/dev/null); then
  echo "warning: the install from a git URL was not tried, as it needs rustup's Cargo" >&2
  exit 0
fi
install_and_solve --git "file://$repository" sudoku-lab
