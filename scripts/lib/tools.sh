# shellcheck shell=bash
# Sourced by every script: moves to the project's root and installs all that a build needs.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit
source scripts/lib/system.sh
source scripts/lib/rust.sh
source scripts/lib/node.sh

need_rust
need_wasm_tools
need_node_packages
export PATH
# Trunk reads this variable as a flag, and accepts only true or false.
[[ -z ${NO_COLOR:-} ]] || export NO_COLOR=true

# Trunk as it builds the site, with the views compiled for size.
site_trunk() {
  RUSTC_WORKSPACE_WRAPPER=$PWD/scripts/lib/rustc-for-size.sh trunk "$@"
}
