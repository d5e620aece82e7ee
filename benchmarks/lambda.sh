#!/bin/bash
# Normalisation by evaluation against the stepping reducer, on lennart.lam from lambda-n-ways.
# Given the folder of a checkout of github.com/tromp/AIT, it also reads and runs the programs there.
# shellcheck source=benchmarks/harness.bash
source "$(dirname "$0")/harness.bash"

# computes FILE TERM RESULT: a row on whether TERM, in which `it` is the program of FILE, has the
# normal form of RESULT.
computes() {
    local lists='nil = \x y. y; cons h t p = p h t; B0 = \x y. x; B1 = \x y. y;
        at n l = n (\l. l B1) l B0' answer=no
    printf 'it = (%s\n);\n%s;\n%s\n%s\n' "$(cat "$ait/$1")" "$lists" "$2" "$3" >"$scratch/run.lam"
    expect 0 "$alike" reduce --recursive-let "$scratch/run.lam"
    "$alike" translate "$output" --lang lambda --to debruijn >"$scratch/forms"
    [[ $(wc -l <"$scratch/forms") == 2 && $(sort -u "$scratch/forms" | wc -l) == 1 ]] && answer=yes
    row "$1" "\`$2\`" "\`$3\`" "$answer"
}

ait=${1-}
if [[ $ait ]]; then
    files=0 read=0 closed=0
    while IFS= read -r file; do
        ((++files))
        measure "$alike" translate --recursive-let --to free "$file"
        # One line, since a program is one term.
        [[ $status == 0 && $(wc -l <"$output") == 1 ]] || continue
        ((++read))
        grep -q '[[:alnum:]]' "$output" || ((++closed))
    done < <(find "$ait" -name '*.lam')
    table "The programs of AIT" files "read as one term" "and closed"
    row "$files" "$read" "$closed"

    table "What they compute" file term expected same
    computes numerals/fac.lam 'it 5' 120
    computes numerals/fib.lam 'it 10' 55
    computes numerals/gcd.lam 'it 9 6' 3
    computes numerals/div.lam 'it 16 3' 5
    computes lists/length.lam 'it (cons a (cons b nil))' 2
    computes lists/reverse.lam 'it (cons a (cons b nil))' 'cons b (cons a nil)'
    computes lists/sort.lam 'it (cons (cons B1 nil) (cons (cons B0 nil) nil))' \
        'cons (cons B0 nil) (cons (cons B1 nil) nil)'
    computes characteristic_sequences/primes.lam 'f (at 91 (it nil)) (at 97 (it nil))' 'f B0 B1'
    computes ait/uni.lam 'it (cons B0 (cons B0 (cons B1 (cons B0 rest))))' rest
fi

require "$corpus/lambda/lennart.lam"

# each TIMES FLAG...: sets ms to the time for one term, in a file that asks for it this many times.
# No work is shared between the terms of a file.
each() {
    local times=$1
    shift
    echo "lennart = $(cat "$corpus/lambda/lennart.lam");" >"$scratch/repeated.lam"
    printf 'lennart%.0s\n' $(seq "$times") >>"$scratch/repeated.lam"
    expect 0 "$alike" reduce "$scratch/repeated.lam" --budget 10000000000 --timeout "$limit" "$@"
    [[ $(sort -u "$output") == '\f. \t. t' ]]
    ms=$(calc "$ms / $times")
}

# compare LABEL STEPPED EVALUATED: a row, from that many terms for each method.
compare() {
    each "$2" --strategy normal
    local stepping=$ms
    each "$3"
    row "$1" "$stepping" "$ms" "$(calc "$stepping / $ms")"
}

table "Normalising lennart.lam" timed "stepping (ms)" "evaluation (ms)" ratio
runs=3
compare "one normalisation, in a process that makes many" 40 2000
runs=11
compare "a whole process" 1 1
