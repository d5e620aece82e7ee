#!/usr/bin/env bash
# What ten times the input costs. Each job is linear, so the ratios should stay near 10.
# shellcheck source=benchmarks/harness.bash
source "$(dirname "$0")/harness.bash"

# grow SHAPE SIZE...
grow() {
    local shape=$1 size before=()
    shift
    for size; do
        "$root/benchmarks/generate" "$shape" "$size" >"$scratch/large.hll"
        expect 0 "$alike" check -j 1 "$scratch/large.hll"
        local ratios=('' '')
        ((${#before[@]} == 0)) || ratios=("$(calc "$ms / ${before[0]}")" "$(calc "$mb / ${before[1]}")")
        row "$shape" "$size" "$(calc "$ms")" "$mb" "${ratios[@]}"
        before=("$ms" "$mb")
    done
}

table 'Scaling' 'what grows' size ms 'peak MB' 'x time' 'x memory'
runs=3
grow definitions 100 1000 10000
grow depth 1000 10000 100000
grow constructors 10 100 1000
grow claims 10 100 1000
