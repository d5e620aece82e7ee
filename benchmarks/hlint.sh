#!/usr/bin/env bash
# hlint's hints, as rules. HLINT names a checkout of github.com/ndmitchell/hlint; see docs/hlint.md.
# shellcheck source=benchmarks/harness.bash
source "$(dirname "$0")/harness.bash"
hints=${HLINT:-$corpus/hlint}/data/hlint.yaml
require "$hints" python3

mkdir "$scratch/hints"
"$root/benchmarks/hlint-rules" "$hints" "$scratch/hints"
modules=("$scratch"/hints/*.hs)
# Most runs end with a status other than 0, for a hint that is false or cannot be read.
printf '%s\0' "${modules[@]}" |
    xargs -0 -n 40 "$alike" check --format json --budget 1000000 --timeout 0 >"$output" 2>"$errors" ||
    true

# count PATTERN...: the verdicts that match them all.
count() {
    local kept pattern
    kept=$(<"$output")
    for pattern; do
        kept=$(grep -E "$pattern" <<<"$kept" || true)
    done
    grep -c . <<<"$kept" || true
}

table "hlint's hints" hints read 'decided at both scopes' 'proved for all values' \
    'proved only for defined ones' 'refuted by defined ones'
row "${#modules[@]}" "$(count '"steps": [1-9]')" \
    "$(count '"lazy": "(proved|refuted)"' '"total": "(proved|refuted)"')" \
    "$(count '"lazy": "proved"')" "$(count '"lazy": "refuted"' '"total": "proved"')" \
    "$(count '"total": "refuted"')"
