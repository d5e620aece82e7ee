#!/usr/bin/env bash
# The prover on our own laws and on HOSC's claims.
# shellcheck source=benchmarks/harness.bash
source "$(dirname "$0")/harness.bash"
require "$corpus/laws" "$corpus/hosc/claims.tsv"

claim_line='^(law|total law|nonlaw) '

# The claims of a file that come out as stated when each is alone with the definitions.
count_alone() {
    local claim count=0
    while read -r claim; do
        { grep -Ev "$claim_line" "$1" && echo "$claim"; } >"$scratch/alone.hll"
        measure "$alike" check -j 1 "$scratch/alone.hll"
        count=$((count + (status == 0)))
    done < <(grep -E "$claim_line" "$1")
    echo "$count"
}

table 'Laws' file claims 'as stated' 'as stated, each alone' 'ms, one core' 'peak MB'
for file in "$corpus"/laws/*.hll; do
    measure "$alike" check -j 1 --format json "$file"
    row "${file##*/}" "$(wc -l <"$output")" "$(grep -Ec '"ok": ?true' "$output")" \
        "$(count_alone "$file")" "$(calc "$ms")" "$mb"
    "$build/benchmarks/inside" decide "$file" >>"$scratch/costs"
done

mapfile -t whole < <(cut -d ' ' -f 1 "$scratch/costs")
mapfile -t kernel < <(cut -d ' ' -f 2 "$scratch/costs")
runs=101 expect 0 "$alike" --version
echo
echo "The median claim takes $(median "${whole[@]}") ms, and starting the process $ms ms." \
    "The kernel has $(calc "100 * $(sum "${kernel[@]}") / $(sum "${whole[@]}")")% of the time."

# survey LABEL CONDITION [FLAG...]: the rows of claims.tsv that meet an awk condition.
survey() {
    local file claim counts=(0 0 0 0) times=() peaks=()
    while IFS=$'\t' read -r _ file claim _; do
        measure "$alike" prove "${@:3}" "$corpus/hosc/$file" "$claim"
        counts[status]=$((counts[status] + 1)) times+=("$ms") peaks+=("$mb")
    done < <(awk -F '\t' "NR > 1 && ($2)" "$corpus/hosc/claims.tsv")
    row "$1" "${#times[@]}" "${counts[0]}" "${counts[1]}" "${counts[3]}" \
        "$(median "${times[@]}")" "$(maximum "${times[@]}")" "$(maximum "${peaks[@]}")"
}

table "HOSC's claims, whole process" claims count proved refuted unknown 'median, ms' \
    'slowest, ms' 'peak MB'
survey "that HOSC proves, by \`--method normalise\`" "\$5 == \"proved\"" --method normalise
survey 'labelled true' "\$4 == \"law\""
survey 'labelled false at the lazy scope' "\$4 == \"total\" || \$4 == \"nonlaw\""
