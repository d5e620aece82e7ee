#!/usr/bin/env bash
# Whole processes on HOSC's pairs of equivalent programs, beside the build $EARLIER and the program
# $PEER if those are set.
# shellcheck source=benchmarks/harness.bash
source "$(dirname "$0")/harness.bash"
require "$corpus/hosc/eq"

# summarise NAME TIMES PEAKS: a row, from the arrays of those names.
summarise() {
    local -n all_times=$2 all_peaks=$3
    row "$1" "$(sum "${all_times[@]}")" "$(median "${all_times[@]}")" \
        "$(maximum "${all_times[@]}")" "$(maximum "${all_peaks[@]}")"
}

times=() peaks=() peer_times=() peer_peaks=() ratios=() earlier_times=() earlier_peaks=()
for first in "$corpus"/hosc/eq/*1.hs; do
    runs=21
    expect 0 "$alike" compare "$first" "${first%1.hs}2.hs"
    times+=("$ms") peaks+=("$mb")
    if [[ ${EARLIER-} ]]; then
        expect 0 "$EARLIER" compare "$first" "${first%1.hs}2.hs"
        earlier_times+=("$ms") earlier_peaks+=("$mb")
    fi
    ((${#peer[@]})) || continue
    runs=1
    expect 0 "${peer[@]}" compare "$first" "${first%1.hs}2.hs"
    peer_times+=("$ms") peer_peaks+=("$mb") ratios+=("$(calc "$ms / ${times[-1]}")")
done

table "The ${#times[@]} pairs, whole process" '' 'all, ms' 'median, ms' 'slowest, ms' 'peak MB'
summarise alike times peaks
[[ -z ${EARLIER-} ]] || summarise 'the earlier build' earlier_times earlier_peaks
((${#peer[@]} == 0)) || summarise peer peer_times peer_peaks
if [[ ${EARLIER-} ]]; then
    echo
    echo "alike takes $(calc "$(sum "${times[@]}") / $(sum "${earlier_times[@]}")") times as long" \
        'as the earlier build.'
fi
((${#peer[@]})) || exit 0
echo
echo "alike is $(calc "$(sum "${peer_times[@]}") / $(sum "${times[@]}")")x as fast in all," \
    "$(geometric_mean "${ratios[@]}")x by the geometric mean, and $(minimum "${ratios[@]}")x at least."
