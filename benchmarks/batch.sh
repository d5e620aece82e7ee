#!/usr/bin/env bash
# Many generated claims, on one worker and on two.
# shellcheck source=benchmarks/harness.bash
source "$(dirname "$0")/harness.bash"

table 'Batches' claims workers s 'ms a claim' 'peak MB of any process' speed-up
for count in 1000 10000; do
    "$root/benchmarks/generate" claims "$count" >"$scratch/claims.hll"
    for workers in 1 2; do
        limit=600 expect 0 "$alike" check -j "$workers" "$scratch/claims.hll"
        ((workers > 1)) || alone=$ms
        row "$count" "$workers" "$(calc "$ms / 1000")" "$(calc "$ms / $count")" "$mb" \
            "$(calc "$alone / $ms")"
    done
done
