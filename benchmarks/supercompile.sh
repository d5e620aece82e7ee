#!/usr/bin/env bash
# Protocol verification, and the reductions that supercompilation saves.
# shellcheck source=benchmarks/harness.bash
source "$(dirname "$0")/harness.bash"
examples=$root/examples/supercompile

# reductions FILE TERM
reductions() {
    expect 0 "$alike" eval --stats --depth 100000 "$1" "$2"
    sed -n 's/^reductions: \([0-9]*\).*/\1/p' "$errors"
}

# repeat COUNT TEXT
repeat() {
    local i
    for ((i = 0; i < $1; i++)); do
        printf '%s' "$2"
    done
}

list_of() {
    echo "$(repeat "$1" 'Cons Nil (')Nil$(repeat "$1" ')')"
}

left_tree_of() {
    echo "$(repeat "$1" 'Node (')Leaf Nil$(repeat "$1" ') (Leaf Nil)')"
}

# compare FUNCTION INPUT-MAKER
compare() {
    local size input goal
    expect 0 "$alike" supercompile --level 2 "$examples/$1.hll" "$1"
    cp "$output" "$scratch/residual.hll"
    goal=$(sed -n '/^where/q; /^data /!p' "$output")
    for size in 100 1000; do
        input=$("$2" "$size")
        row "$1" "$size" "$(reductions "$examples/$1.hll" "$1 ($input)")" \
            "$(reductions "$scratch/residual.hll" "($goal) ($input)")"
    done
}

table 'Reductions before and after level 2' function 'input size' source residual
compare reverse list_of
compare flatten left_tree_of

# gain FILE FUNCTION RESIDUAL-FUNCTION ELEMENT
gain() {
    local size input
    expect 0 "$alike" supercompile "$examples/$1.hll"
    cp "$output" "$scratch/residual.hll"
    for size in 100 1000; do
        input="$(repeat "$size" "Cons $4 (")Nil$(repeat "$size" ')')"
        row "$1" "$size" "$(reductions "$examples/$1.hll" "$2 ($input)")" \
            "$(reductions "$scratch/residual.hll" "$3 ($input)")"
    done
}

table 'Reductions before and after level 1' program 'input size' source residual
gain biggest biggest biggest1 '(S Z)'
gain match 'match (Cons A (Cons A (Cons B Nil)))' attempt1 A

require "$corpus/hosc/protocols"
runs=3
table 'Proving that a protocol is never False' protocol ms 'peak MB'
for file in "$corpus"/hosc/protocols/*.hs; do
    expect 0 "$alike" prove "$file" --never False
    name=${file##*/}
    row "${name%.hs}" "$(calc "$ms")" "$(calc "$mb")"
done
