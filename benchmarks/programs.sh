#!/usr/bin/env bash
# The supercompiler on HOSC's programs, and on the harder ones beside $PEER if it is set.
# shellcheck source=benchmarks/harness.bash
source "$(dirname "$0")/harness.bash"
require "$corpus/hosc/programs.tsv"
cd "$corpus/hosc"

# files CONDITION: the programs whose row of programs.tsv meets an awk condition.
files() {
    awk -F '\t' "NR > 1 && ($1) { print \$1 }" programs.tsv
}

# survey LABEL STATUS CONDITION
survey() {
    local file times=() peaks=() finished=0
    for file in $(files "$3"); do
        expect "$2" "$alike" supercompile "$file"
        times+=("$ms") peaks+=("$mb")
        [[ -s $errors ]] && grep -q budget "$errors" || finished=$((finished + 1))
    done
    row "$1" "${#times[@]}" "$finished" "$(median "${times[@]}")" "$(maximum "${times[@]}")" \
        "$(maximum "${peaks[@]}")"
}

table 'Supercompiling, whole process' programs count 'within the budget' 'median, ms' \
    'slowest, ms' 'peak MB'
survey 'that HOSC finishes' 0 "\$2 == \"accept\" && \$3 != \"timeout\""
survey 'that HOSC times out on' 0 "\$3 == \"timeout\""
survey 'that are ill-formed' 2 "\$2 == \"reject\""

((${#peer[@]})) || exit 0
mapfile -t hard < <(files "\$3 + 0 > 10")
limit=600 expect 0 "${peer[@]}" warm "$scratch" "${hard[@]}"
mapfile -t peer_times <"$output"

table 'Supercompiling, without start-up or parsing' program ms "peer's ms" ratio size "peer's size" \
    reductions "peer's reductions"
ratios=()
for i in "${!hard[@]}"; do
    [[ ${peer_times[i]} != timeout ]] || continue
    expect 0 "$build/benchmarks/inside" supercompile "${hard[i]}"
    ours=$(<"$output")
    ratios+=("$(calc "${peer_times[i]} / $ours")")
    sed '/^data /d' "$scratch/$i.hs" >"$scratch/term"
    measure "$build/benchmarks/inside" residuals "${hard[i]}" "$scratch/term"
    read -ra figures <"$output" || figures=(- - - -)
    row "${hard[i]%.hs}" "$(calc "$ours")" "$(calc "${peer_times[i]}")" "${ratios[-1]}" "${figures[@]}"
done
echo
echo "The geometric mean of the ratios is $(geometric_mean "${ratios[@]}")."
