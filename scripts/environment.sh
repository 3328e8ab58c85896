# shellcheck shell=bash
# Where tools and build caches live. They are outside the checkout, so a fresh clone reuses them.
cache="${NEXT_PRIME_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/next-prime}"
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$cache/target}"
export PATH="$cache/toolchain:$cache/bin:$cache/node/node_modules/.bin:$PATH:$HOME/.cargo/bin"
