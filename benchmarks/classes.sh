#!/usr/bin/env bash
# Claims that need type classes: the rules in the corpus's bug reports, and Nebula's class laws. The
# argument, or G2, is a checkout of https://github.com/BillHallahan/G2.
# shellcheck source=benchmarks/harness.bash
source "$(dirname "$0")/harness.bash"
nebula=${1:-${G2:-$root/../G2}}/verify/tests/NebulaTypeClasses.hs
require "$corpus/reports" python3
limit=900

# tally: reads JSON rulings. A rule called law/ should be proved at the lazy scope, one called total/
# at the total scope, and one called nonlaw/ refuted there.
tally() {
    python3 -c '
import json, sys
wanted = {"law": ("lazy", "proved"), "total": ("total", "proved"), "nonlaw": ("total", "refuted")}
answers = []
for ruling in map(json.loads, sys.stdin):
    scope, answer = wanted.get(ruling["name"].split("/")[0], (None, None))
    if scope:
        answers.append("named" if ruling[scope] == answer else ruling[scope])
named, unknown = answers.count("named"), answers.count("unknown")
print(len(answers), named, unknown, len(answers) - named - unknown)'
}

table 'Rules from bug reports' rules 'as named' unknown against 's, one core' 'peak MB'
measure "$alike" check -j 1 --timeout 0 --format json "$corpus/reports"
read -ra counts < <(tally <"$output")
row "${counts[@]}" "$(calc "$ms / 1000")" "$mb"

# count SCOPE ANSWER: the claims of the last run that got this answer.
count() {
    grep -Ec "\"$1\": ?\"$2\"" "$output" || true
}

require "$nebula"
table "Nebula's class laws" laws 'lazy: proved' 'lazy: refuted' 'total: proved' 'total: refuted' \
    's, one core' 'peak MB'
measure "$alike" check -j 1 --timeout 0 --format json "$nebula"
row "$(wc -l <"$output")" "$(count lazy proved)" "$(count lazy refuted)" "$(count total proved)" \
    "$(count total refuted)" "$(calc "$ms / 1000")" "$mb"
