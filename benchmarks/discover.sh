#!/usr/bin/env bash
# Discovery of laws, beside the paper's procedure of supercompiling every term.
# shellcheck source=benchmarks/harness.bash
source "$(dirname "$0")/harness.bash"
require "$corpus/laws/lists.hll"
limit=600

discover() {
    expect 0 "${program:-$alike}" discover "$corpus/laws/lists.hll" -j 1 \
        --with Nil,Cons,append,reverse,map,length,concat,Z,S,plus "$@"
}

count_laws() {
    echo "$(grep -c '^\(total \)\?law ' "$output") laws," \
        "$(grep -c '^-- \(total \)\?law ' "$output" || true) open"
}

table 'Discovering the laws of lists' method size result ms MB 'times as fast'
discover --size 7 --classes --method normalise
paper=$ms
row 'supercompile every term' 7 "$(sed -n 's/^-- \(.* classes\) with.*/\1/p' "$output")" "$ms" "$mb" 1
discover --size 7
row 'test, then prove' 7 "$(count_laws)" "$ms" "$mb" "$(calc "$paper / $ms")"
if [[ ${FULL-} ]]; then
    earlier=
    if [[ ${EARLIER-} ]]; then
        program=$EARLIER discover --size 9
        earlier=$ms
        row 'the earlier build' 9 "$(count_laws)" "$ms" "$mb" 1
    fi
    discover --size 9
    row 'test, then prove' 9 "$(count_laws)" "$ms" "$mb" "${earlier:+$(calc "$earlier / $ms")}"
fi
