#!/bin/bash
# Normalisation by evaluation against the stepping reducer, on lennart.lam from lambda-n-ways.
# shellcheck source=benchmarks/harness.bash
source "$(dirname "$0")/harness.bash"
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
