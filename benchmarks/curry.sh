#!/usr/bin/env bash
# Curry: the derived last' on long lists, and how much of permutation sort laziness prunes.
# shellcheck source=benchmarks/harness.bash
source "$(dirname "$0")/harness.bash"

reductions() {
    sed -n 's/.*reductions: \([0-9]*\).*/\1/p' "$errors"
}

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

# Listing all 3,628,800 permutations takes minutes, so a short run stops it at 150 times the steps of
# sorting. The share is then an upper bound.
sorting=$root/examples/curry/sort.curry
table "Curry: permutation sort of 10 elements" input 'sorting' 'listing' 'permutations listed' share
for input in '[7,3,9,1,10,5,2,8,6,4]' '[10,9,8,7,6,5,4,3,2,1]'; do
    expect 0 "$alike" eval "$sorting" "sort $input" --stats
    pruned=$(reductions)
    budget=$((150 * pruned))
    [[ ${FULL-} ]] && budget=1000000000000 limit=3600
    measure "$alike" eval "$sorting" "permute $input" --stats --all --budget "$budget" --timeout "$limit"
    bound=$( ((status == 0)) || echo 'under ')
    row "\`$input\`" "$pruned" "$(reductions)" "$(wc -l <"$output")" \
        "$bound$(calc "100 * $pruned / $(reductions)")%"
done
