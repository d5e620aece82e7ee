#!/usr/bin/env bash
# Properties with arithmetic and general recursion, at the default limits; and large goals of
# arithmetic alone, against the start of a process.
# shellcheck source=benchmarks/harness.bash
source "$(dirname "$0")/harness.bash"

# module FILE: a property is false if its name says so.
module() {
    measure "$alike" check -j 1 --format json "$1"
    local false='"name": "prop_false_'
    row "${1##*/}" "$(wc -l <"$output")" \
        "$(grep -v "$false" "$output" | grep -c '"total": "proved"' || true)" \
        "$(grep "$false" "$output" | grep -c '"total": "refuted"' || true)" \
        "$(grep -c '"total": "unknown"' "$output" || true)" "$(calc "$ms / 1000")" "$mb"
}

limit=1800
table 'Everyday properties' module claims 'true and proved' 'false and refuted' unknown \
    's, one core' 'peak MB'
[[ ! -e $corpus/haskell/Everyday.hs ]] || module "$corpus/haskell/Everyday.hs"
module "$root/benchmarks/haskell/HeldOut.hs"

# joined SEPARATOR WORD...
joined() {
    local separator=$1 text
    shift
    printf -v text "%s$separator" "$@"
    echo "${text%"$separator"}"
}

# goal NAME TEST: over the variables x1 to x20.
goal() {
    echo "prop_goal $(joined ' ' x{1..20}) = $2 where _ = [$(joined ', ' x{1..20})] :: [Integer]" \
        >"$scratch/Goal.hs"
    expect 0 "$alike" check --total "$scratch/Goal.hs"
    row "$1" "$ms" "$(calc "$ms / $start")"
}

runs=51
expect 0 "$alike" prove 'map id xs = xs'
start=$ms
table 'Arithmetic in 20 variables' goal ms 'x start-up'
chain=() squares=()
for i in {1..20}; do
    ((i == 1)) || chain+=("x$((i - 1)) < x$i")
    squares+=("x$i * ($(joined ' + ' x{1..20}))")
done
goal 'a chain of inequalities' "not ($(joined ' && ' "${chain[@]}")) || x1 + 19 <= x20"
goal 'the square of a sum' \
    "($(joined ' + ' x{20..1})) * ($(joined ' + ' x{1..20})) == $(joined ' + ' "${squares[@]}")"
