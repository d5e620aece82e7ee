#!/usr/bin/env bash
# What ten times the input costs. Each job is linear, so the ratios should stay near 10.
# With arguments, only those shapes.
# shellcheck source=benchmarks/harness.bash
source "$(dirname "$0")/harness.bash"
wanted=" $* "

# check SHAPE SIZE
check() {
    local file=$scratch/large.hll
    [[ $1 != haskell-* ]] || file=$scratch/Large.hs
    "$root/benchmarks/generate" "$1" "$2" "$scratch" >"$file"
    expect 0 "$alike" check -j 1 "$file"
}

# grow SHAPE SIZE: that size, and ten times it.
grow() {
    [[ $wanted == '  ' || $wanted == *" $1 "* ]] || return 0
    check "$1" "$2"
    local small_ms=$ms small_mb=$mb
    check "$1" $((10 * $2))
    row "$1" "$2" "$(calc "$small_ms")" "$(calc "$ms")" "$(calc "$ms / $small_ms")" \
        "$(calc "$mb")" "$(calc "$mb / $small_mb")"
}

table 'Scaling' 'what grows' size ms 'ms at ten times the size' 'x time' 'peak MB there' 'x memory'
runs=5
grow definitions 2000
grow cycle 1000
grow width 200
grow depth 10000
grow lets 200
grow constructors 150
grow fields 200
grow claims 100
grow haskell-definitions 500
grow haskell-list 500
grow haskell-constructors 150
grow haskell-width 100
grow haskell-instances 100
grow haskell-modules 100
