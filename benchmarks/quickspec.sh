#!/usr/bin/env bash
# Discovery beside QuickSpec, which tests its laws and does not prove them.
# $QUICKSPEC is a program: `$QUICKSPEC THEORY SIZE` runs QuickSpec on the same symbols, under the
# same names (see docs/benchmarks.md). Without it, only our own columns are filled.
# shellcheck source=benchmarks/harness.bash
source "$(dirname "$0")/harness.bash"
require "$corpus/laws/lists.hll" "$corpus/haskell/discover"
[[ -z ${QUICKSPEC-} ]] || require "$QUICKSPEC" cvc5 python3
limit=600
size=7
library=$scratch/library.hll
missing=$scratch/missing
: >"$missing"

# compare THEORY ARGUMENT...: one row, with those arguments for discover.
compare() {
    local theory=$1 ours proved open follow all
    shift
    expect 0 "$alike" discover "$@" --size $size -j 1 -o "$library"
    ours=$ms
    proved=$(grep -c '^\(total \)\?law ' "$library")
    open=$(grep -c '^-- \(total \)\?law ' "$library" || true)
    if [[ -z ${QUICKSPEC-} ]]; then
        row "$theory" "$proved" "$open" "$ours" '' '' '' ''
        return
    fi
    expect 0 "$QUICKSPEC" "$theory" $size
    python3 "$root/benchmarks/follows.py" "$library" "$output" >"$scratch/follows"
    read -r follow all < <(tail -n 1 "$scratch/follows")
    sed "\$d; s/.*/- $theory: \`&\`/" "$scratch/follows" >>"$missing"
    row "$theory" "$proved" "$open" "$ours" "$all" "$ms" "$follow" "$(calc "$ms / $ours")"
}

table "Discovery at size $size, on one core" theory proved open ms "QuickSpec's laws" 'its ms' \
    'that follow from ours' 'times as fast'
compare lists "$corpus/laws/lists.hll" --with Nil,Cons,append,reverse,map,length,concat,Z,S,plus
compare sorting "$corpus/haskell/discover/Sorting.hs"
compare trees "$corpus/haskell/discover/Trees.hs"
compare arithmetic --lang haskell --with '0,1,+,*,max,min'
if [[ -s $missing ]]; then
    printf '\nNot shown to follow:\n\n'
    cat "$missing"
fi
