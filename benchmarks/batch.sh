#!/usr/bin/env bash
# Many generated claims, on one worker and on two.
# shellcheck source=benchmarks/harness.bash
source "$(dirname "$0")/harness.bash"
require /proc/self/smaps_rollup

# The most megabytes that a worker was seen to hold beside what it shares with the caller, which
# has read all the claims. Looking takes time, so this is a run of its own.
worker_memory() {
    local caller worker most=0 kilobytes
    "$alike" check -j "$workers" "$scratch/claims.hll" >/dev/null &
    caller=$!
    while kill -0 "$caller" 2>/dev/null; do
        for worker in $(pgrep -P "$caller" || true); do
            kilobytes=$(awk '/^Private_/ { sum += $2 } END { print sum + 0 }' \
                "/proc/$worker/smaps_rollup" 2>/dev/null || true)
            ((${kilobytes:-0} <= most)) || most=$kilobytes
        done
        sleep 0.02
    done
    wait "$caller"
    calc "$most / 1024"
}

table 'Batches' claims workers s 'ms a claim' 'peak MB of any process' "a worker's own MB" speed-up
for count in 1000 10000; do
    "$root/benchmarks/generate" claims "$count" >"$scratch/claims.hll"
    for workers in 1 2; do
        limit=600 expect 0 "$alike" check -j "$workers" "$scratch/claims.hll"
        ((workers > 1)) || alone=$ms
        row "$count" "$workers" "$(calc "$ms / 1000")" "$(calc "$ms / $count")" "$mb" \
            "$(worker_memory)" "$(calc "$alone / $ms")"
    done
done
