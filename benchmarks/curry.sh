#!/usr/bin/env bash
# Curry: the derived last' on long lists, and how much of permutation sort laziness prunes.
# With the path of a checkout of github.com/curry-packages/currycheck: its examples, and only those.
# shellcheck source=benchmarks/harness.bash
source "$(dirname "$0")/harness.bash"

reductions() {
    sed -n 's/.*reductions: \([0-9]*\).*/\1/p' "$errors"
}

# A file is read if `check` finds claims in it and no error, and read in full if none of those is
# unsupported.
currycheck() {
    local folder file files whole loaded verdicts=$scratch/verdicts
    table "Curry: the examples of CurryCheck" folder files read 'read in full' claims proved refuted \
        'unknown: unsupported' 'unknown: budget'
    for folder in . equivalent_operations withVerification illegal_programs; do
        files=0 loaded=0 whole=0
        : >"$verdicts"
        for file in "$1/examples/$folder"/*.curry; do
            status=0
            "$alike" check "$file" --format json --timeout 0 --budget "${BUDGET:-2000000}" \
                >"$output" 2>"$errors" || status=$?
            files=$((files + 1))
            ((status == 2)) && continue
            loaded=$((loaded + 1))
            cat "$output" >>"$verdicts"
            if ! grep -q '"cause": *"unsupported"' "$output"; then
                whole=$((whole + 1))
            fi
        done
        row "$folder" "$files" "$loaded" "$whole" "$(tally '"total"')" "$(tally '"total": *"proved"')" \
            "$(tally '"total": *"refuted"')" "$(tally '"cause": *"unsupported"')" \
            "$(tally '"cause": *"budget"')"
    done
}

tally() {
    grep -c "$1" "$scratch/verdicts" || true
}

if (($# > 0)); then
    require "$1/examples"
    currycheck "$1"
    exit
fi

"$alike" translate "$root/examples/curry/derive.curry" --to curry >"$scratch/derived.curry"
echo 'tenfold xs = foldr (\x rest -> x:x:x:x:x:x:x:x:x:x:rest) [] xs' >>"$scratch/derived.curry"
table "Curry: the derived last" elements reductions 'per element' ms 'µs per element' MB
list='tenfold (tenfold [True])'
for count in 1000 10000 100000; do
    list="tenfold ($list)"
    expect 0 "$alike" eval "$scratch/derived.curry" "last ($list)" --stats --timeout "$limit"
    row "$count" "$(reductions)" "$(calc "$(reductions) / $count")" "$(calc "$ms")" \
        "$(calc "1000 * $ms / $count")" "$(calc "$mb")"
done

# Listing all 3,628,800 permutations takes many minutes, so a short run stops it at 110 times the
# reductions of sorting. The share is then an upper bound.
program=$root/examples/curry/sort.curry
input='[7,3,9,1,10,5,2,8,6,4]'
expect 0 "$alike" eval "$program" "sort $input" --stats
sorting=$(reductions)
budget=$((110 * sorting)) stopped=3 limit=300
[[ ${FULL-} ]] && budget=1000000000000 stopped=0 limit=7200
expect "$stopped" "$alike" eval "$program" "permute $input" --stats --all --budget "$budget" \
    --timeout "$limit"
listed=$(wc -l <"$output")
table "Curry: permutation sort of 10 elements" 'sorting (reductions)' 'listing (reductions)' \
    'permutations listed' 'share of that' 'share of all, projected'
row "$sorting" "$(reductions)" "$listed" "$(calc "100 * $sorting / $(reductions)")%" \
    "$(calc "100 * $sorting / ($(reductions) * 3628800 / $listed)")%"
