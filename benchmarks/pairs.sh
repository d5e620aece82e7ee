#!/usr/bin/env bash
# Whole processes on HOSC's pairs of equivalent programs, beside $PEER if it is set.
# shellcheck source=benchmarks/harness.bash
source "$(dirname "$0")/harness.bash"
require "$corpus/hosc/eq"

times=() peaks=() peer_times=() peer_peaks=() ratios=()
for first in "$corpus"/hosc/eq/*1.hs; do
    runs=21
    expect 0 "$alike" compare "$first" "${first%1.hs}2.hs"
    times+=("$ms") peaks+=("$mb")
    ((${#peer[@]})) || continue
    runs=1
    expect 0 "${peer[@]}" compare "$first" "${first%1.hs}2.hs"
    peer_times+=("$ms") peer_peaks+=("$mb") ratios+=("$(calc "$ms / ${times[-1]}")")
done

table "The ${#times[@]} pairs, whole process" '' 'all, ms' 'median, ms' 'slowest, ms' 'peak MB'
row alike "$(sum "${times[@]}")" "$(median "${times[@]}")" "$(maximum "${times[@]}")" \
    "$(maximum "${peaks[@]}")"
((${#peer[@]})) || exit 0
row peer "$(sum "${peer_times[@]}")" "$(median "${peer_times[@]}")" \
    "$(maximum "${peer_times[@]}")" "$(maximum "${peer_peaks[@]}")"
echo
echo "alike is $(calc "$(sum "${peer_times[@]}") / $(sum "${times[@]}")")x as fast in all," \
    "$(geometric_mean "${ratios[@]}")x by the geometric mean, and $(minimum "${ratios[@]}")x at least."
