#!/usr/bin/env bash
# Stands in for `node`, and runs its Windows build. Under Wine that cannot use a Linux pipe, so its output goes
# through files. It has a time limit of its own, since a signal to this script would not reach it.
output=$(mktemp -d)
# Wine does not resolve Linux's links, so a runner started by its real path would be loaded twice.
[ -L node_modules ] && set -- "${@/#"$WINE_PACKAGES"/$PWD}"
export NODE_OPTIONS="--require \"Z:$(dirname "$0")/no-keep-alive.cjs\" $NODE_OPTIONS"
timeout --kill-after=5 160 wine "$WINE_NODE" "$@" </dev/null >"$output/out" 2>"$output/err"
code=$?
cat "$output/out"
cat "$output/err" >&2
rm -r "$output"
exit $code
