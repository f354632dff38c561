# shellcheck shell=bash
# A Rust compiler that targets WebAssembly, and the tools that turn its output into a site.

TRUNK_VERSION=0.21.14
WASM_TARGET=wasm32-unknown-unknown

# Succeeds if rustup has the WebAssembly target or can add it.
use_rustup() {
  has rustup || PATH=${CARGO_HOME:-$HOME/.cargo}/bin:$PATH
  if has rustup && rustup target list --installed 2>/dev/null | grep -qx $WASM_TARGET; then
    return
  fi
  # A finished fallback means that rustup has failed here before: do not wait for it again.
  [[ -d $TOOLS/debian-rust ]] && return 1
  if ! has rustup; then
    say "Installing Rust with rustup"
    curl --proto '=https' -sSf --connect-timeout 15 https://sh.rustup.rs |
      sh -s -- -y --no-modify-path --profile minimal >&2 || return 1
  fi
  say "Adding Rust's WebAssembly target"
  rustup target add $WASM_TARGET >&2
}

# Debian ships a recent compiler and the standard library's source, but no library built for
# WebAssembly. This builds one into a sysroot of its own.
build_wasm_sysroot() {
  local sysroot=$1 crate
  say "Building Rust's standard library for WebAssembly (once, about a minute)"
  crate=$(mktemp -d)
  /usr/bin/cargo init --quiet --lib --vcs none --name probe "$crate"
  # Link-time optimisation of the page needs bitcode in every library it links.
  RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes \
    /usr/bin/cargo build -Zbuild-std=std,panic_abort --release --target $WASM_TARGET \
    --manifest-path "$crate/Cargo.toml" --target-dir "$crate/out" >&2
  mkdir -p "$crate/sysroot/lib/rustlib/$WASM_TARGET/lib" "$TOOLS"
  find "$crate/out/$WASM_TARGET/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) ! -name 'libprobe-*' \
    -exec mv {} "$crate/sysroot/lib/rustlib/$WASM_TARGET/lib" \;
  mv "$crate/sysroot" "$sysroot"
  rm -r "$crate"
}

use_debian_rust() {
  has apt-get || die "Rust's $WASM_TARGET target is missing and rustup could not add it. Check the network, then run this again."
  # The linker is only a link to lld-22, which no Rust package depends on.
  apt_install rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy rustfmt-web lld-22
  local sysroot tool
  sysroot=$TOOLS/sysroot-$(/usr/bin/rustc --version | cut -d' ' -f2)
  [[ -d $sysroot ]] || build_wasm_sysroot "$sysroot"
  mkdir -p "$TOOLS/debian-rust"
  for tool in cargo rustc rustdoc cargo-clippy clippy-driver cargo-fmt rustfmt; do
    ln -sf "/usr/bin/$tool" "$TOOLS/debian-rust/$tool"
  done
  # Cargo looks for subcommands in its own folder first unless that folder is on the path.
  PATH=$TOOLS/debian-rust:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS=--sysroot=$sysroot
}

need_rust() {
  need_command cc build-essential gcc
  need_command curl curl curl
  if [[ ${SUDOKU_LAB_RUST:-} == debian ]] || ! use_rustup; then
    use_debian_rust
  fi
  local needed found
  needed=$(sed -n 's/^rust-version = "1\.\([0-9]*\)"/\1/p' Cargo.toml)
  found=$(rustc --version | cut -d. -f2)
  ((found >= needed)) || die "Rust 1.$needed or newer is needed, and this is 1.$found. Run 'rustup update'."
}

need_rust_linters() {
  cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1 && return
  say "Adding rustfmt and clippy"
  rustup component add rustfmt clippy >&2
}

# need_cargo_tool COMMAND CRATE VERSION OPT_LEVEL
need_cargo_tool() {
  [[ $("$1" --version 2>/dev/null) == "$1 $3"* ]] && return
  say "Building $2 $3 (once, a few minutes)"
  # Barely optimised builds take half the time, and the tools are quick enough.
  CARGO_PROFILE_DEV_DEBUG=false CARGO_PROFILE_DEV_OPT_LEVEL=$4 \
    cargo install --locked --debug --force --root "$TOOLS" --version "$3" "$2" >&2
}

need_wasm_tools() {
  PATH=$TOOLS/bin:$PATH
  need_cargo_tool trunk trunk $TRUNK_VERSION 0
  # The tool and the library must be the very same version.
  need_cargo_tool wasm-bindgen wasm-bindgen-cli \
    "$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)" 1
}
