#!/usr/bin/env bash
# packages.sh [FOLDER [FLAG...]]: the claims of public repositories, checked where they stand.
# FOLDER has a checkout OWNER/NAME of each repository in the corpus's haskell/packages.tsv.
# With VERDICTS set to a file, every verdict is kept there as JSON.
# shellcheck source=benchmarks/harness.bash
source "$(dirname "$0")/harness.bash"
list=$corpus/haskell/packages.tsv
folder=${1:-$corpus/packages}
flags=("${@:2}")
require "$list" "$folder"
all=${VERDICTS:-$scratch/all}
: >"$all"

# answered ANSWER: a pattern for the verdicts with that answer at the scope of their claim.
answered() {
    printf '"(lazy|total)": "(%s)".*"scope": "\\1"' "$1"
}

# tally NAME CLAIMS FILE: a row for the verdicts in a file. A claim is read if search began on it.
tally() {
    local decided pattern cells=()
    decided=$(answered 'proved|refuted')
    for pattern in "$decided|\"steps\": [1-9]" "$decided" "$(answered proved)" "$(answered refuted)"; do
        cells+=("$(grep -cE "$pattern" "$3" || true)")
    done
    row "$1" "$2" "${cells[@]}"
}

table 'Public packages' repository claims read decided proved refuted
total=0
for repository in $(tail -n +2 "$list" | cut -f 1 | uniq); do
    claims=0
    : >"$output"
    while IFS=$'\t' read -r _ _ module count; do
        claims=$((claims + count))
        status=0
        "$alike" check --format json --timeout 2 "${flags[@]}" "$folder/$repository/$module" \
            >"$scratch/module" 2>"$errors" </dev/null || status=$?
        ((status < 2 || status == 3)) || echo "status $status from $repository/$module" >&2
        grep '"claim": "[^"]' "$scratch/module" >>"$output" || true
    done < <(grep "^$repository"$'\t' "$list")
    tally "$repository" "$claims" "$output"
    total=$((total + claims))
    cat "$output" >>"$all"
done
tally all "$total" "$all"
