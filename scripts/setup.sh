#!/usr/bin/env bash
# Installs what is missing for `build`, `test` or `bench`. A second run does nothing.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/environment.sh
source scripts/environment.sh

readonly TARGET=wasm32-unknown-unknown
readonly TRUNK_VERSION=0.21.14

have() { command -v "$1" >/dev/null; }
announce() { echo "setup: installing $*" >&2; }

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

debian_install() {
  if ! have apt-get; then
    echo "setup: please install these, then run again: $*" >&2
    exit 1
  fi
  announce "Debian packages: $*"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# need COMMAND PACKAGE...
need() { have "$1" || debian_install "${@:2}"; }

wasm_library_dir() { echo "$(rustc --print sysroot)/lib/rustlib/$TARGET/lib"; }
have_wasm_target() { have rustc && compgen -G "$(wasm_library_dir)/libstd-*.rlib" >/dev/null; }

# For machines that reach package registries but not rustup's downloads.
build_wasm_target_from_debian_sources() {
  debian_install rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy rustfmt-web lld-22
  mkdir -p "$cache/toolchain"
  for tool in cargo rustc rustdoc rustfmt cargo-fmt cargo-clippy clippy-driver; do
    ln -sf "/usr/bin/$tool" "$cache/toolchain/$tool"
  done
  hash -r
  have_wasm_target && return
  announce "the $TARGET standard library, built from source"
  local scratch
  scratch=$(mktemp -d)
  cargo init --quiet --lib --vcs none --name empty "$scratch"
  (cd "$scratch" && CARGO_TARGET_DIR=target RUSTC_BOOTSTRAP=1 \
    RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
    cargo build --quiet --release --target $TARGET -Zbuild-std=std,panic_abort,proc_macro,test)
  as_root mkdir -p "$(wasm_library_dir)"
  as_root find "$scratch/target/$TARGET/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) \
    ! -name 'libempty-*' -exec cp -t "$(wasm_library_dir)" {} +
  rm -r "$scratch"
}

install_rust() {
  need cc build-essential
  have_wasm_target && return
  if have rustup; then
    announce "the $TARGET target with rustup"
    timeout 300 rustup target add $TARGET && return
    echo "setup: rustup could not add it; using Debian's compiler instead" >&2
  fi
  build_wasm_target_from_debian_sources
}

# cargo_tool COMMAND CRATE VERSION [FLAG...]
cargo_tool() {
  [ "$("$1" --version 2>/dev/null)" = "$1 $3" ] && return
  announce "$2 $3 with cargo"
  env -u CARGO_TARGET_DIR CARGO_PROFILE_DEV_DEBUG=false cargo install --quiet --root "$cache" "$2@$3" "${@:4}"
}

install_node_packages() {
  need npm nodejs npm
  if ! cmp -s scripts/node/package-lock.json "$cache/node/installed-lock.json"; then
    announce "the npm packages of scripts/node/package.json"
    mkdir -p "$cache/node"
    cp scripts/node/package.json scripts/node/package-lock.json "$cache/node"
    npm ci --silent --prefix "$cache/node"
    cp scripts/node/package-lock.json "$cache/node/installed-lock.json"
  fi
  ln -sfn "$cache/node/node_modules" node_modules
}

# Cargo judges freshness by file times, which say nothing across checkouts that share a cache.
claim_build_cache() {
  [ "$(cat "$cache/checkout" 2>/dev/null)" = "$PWD" ] && return
  find src tests -name '*.rs' -exec touch {} +
  echo "$PWD" >"$cache/checkout"
}

install_build_tools() {
  mkdir -p "$cache"
  install_rust
  cargo_tool trunk trunk $TRUNK_VERSION --locked --debug
  cargo_tool wasm-bindgen wasm-bindgen-cli \
    "$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)"
  install_node_packages
  claim_build_cache
}

install_browser_and_pari() {
  [ -n "${CHROMIUM:-}" ] || need chromium chromium
  need gp pari-gp
}

install_build_tools
case "${1:-build}" in
  test)
    install_browser_and_pari
    [ -n "${FIREFOX:-}" ] || have firefox || need firefox-esr firefox-esr
    need shellcheck shellcheck
    cargo clippy --version >/dev/null 2>&1 || rustup component add clippy
    cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt
    ;;
  bench) install_browser_and_pari ;;
esac

if [ "${1:-build}" != build ] && ! cmp -s benches/requirements.txt "$cache/python/installed.txt"; then
  python3 -c 'import ensurepip' 2>/dev/null || debian_install python3 python3-venv
  announce "the PyPI packages of benches/requirements.txt"
  python3 -m venv "$cache/python"
  "$cache/python/bin/pip" install --quiet -r benches/requirements.txt
  cp benches/requirements.txt "$cache/python/installed.txt"
fi
