#!/usr/bin/env bash
# The Haskell modules of the corpus, at both scopes.
# shellcheck source=benchmarks/harness.bash
source "$(dirname "$0")/harness.bash"
require "$corpus/haskell"

# count SCOPE ANSWER: the claims of the last run that got this answer.
count() {
    grep -Ec "\"$1\": ?\"$2\"" "$output" || true
}

limit=900
table 'Haskell modules' module claims 'lazy: proved' 'lazy: refuted' 'total: proved' \
    'total: refuted' 's, one core' 'peak MB'
for file in "$corpus"/haskell/Rewrites.hs "$corpus"/haskell/isaplanner/Properties.hs; do
    measure "$alike" check -j 1 --format json "$file"
    row "${file##*/}" "$(wc -l <"$output")" "$(count lazy proved)" "$(count lazy refuted)" \
        "$(count total proved)" "$(count total refuted)" "$(calc "$ms / 1000")" "$mb"
done
