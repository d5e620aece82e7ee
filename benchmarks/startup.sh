#!/usr/bin/env bash
# A whole run on a small claim, against a program that does nothing.
# shellcheck source=benchmarks/harness.bash
source "$(dirname "$0")/harness.bash"

table 'Start-up' command ms MB 'x empty'
runs=501
expect 0 "$build/benchmarks/empty"
empty=$ms
row 'an empty C program, linked as alike is' "$ms" "$mb" 1
expect 0 "$alike" --version
row "\`alike --version\`" "$ms" "$mb" "$(calc "$ms / $empty")"
expect 0 "$alike" prove 'map id xs = xs'
row "\`alike prove 'map id xs = xs'\`" "$ms" "$mb" "$(calc "$ms / $empty")"
plain=$ms

# The Haskell library is large, and a module must pay only for what it uses of it.
echo '{-# RULES "map/id" forall xs. map id xs = xs #-}' >"$scratch/Rule.hs"
expect 0 "$alike" check "$scratch/Rule.hs"
row "\`alike check\` of that claim as the one rule of a Haskell module" "$ms" "$mb" \
    "$(calc "$ms / $empty")"
echo
echo "The Haskell module takes $(calc "$ms / $plain") times as long as the claim in HLL."
