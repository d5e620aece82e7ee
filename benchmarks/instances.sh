#!/usr/bin/env bash
# instances.sh [FOLDER [FLAG...]]: the laws of the instances of transformers, and GHC's word on each
# counterexample. FOLDER is a checkout of github.com/ghc/packages-transformers, at commit 49655191.
# With VERDICTS set to a file, every verdict is kept there as JSON.
# shellcheck source=benchmarks/harness.bash
source "$(dirname "$0")/harness.bash"
folder=${1:-$corpus/transformers}
require "$folder" python3 ghc
folder=$(cd "$folder" && pwd)
limit=600

expect 1 "$alike" check --instances --format json "${@:2}" "$folder"
cp "$output" "${VERDICTS:-$scratch/verdicts}"
python3 "$root/benchmarks/haskell/instances.py" "$output" "$folder"
printf '\nIt takes %s s and %s MB.\n' "$(calc "$ms / 1000")" "$mb"

# The modules under legacy/ are for older compilers. GHC 9.0 loads a copy of them that leaves out the
# instances of Generic and Data, which stand under these conditions.
copy=$scratch/copy
cp -R "$folder" "$copy"
find "$copy/legacy" -name '*.hs' -exec sed -i 's/^#if __GLASGOW_HASKELL__ >= 70.$/#if 0/' {} +
report=$(<"$output")
echo "${report//"$folder"/$copy}" >"$scratch/report"
grep -v "$copy/legacy/" "$scratch/report" >"$scratch/current"
grep "$copy/legacy/" "$scratch/report" >"$scratch/legacy"

confirm=$root/tests/oracle/instances/confirm.py
table 'Their counterexamples in GHCi' modules result
row 'Control, Data' "$("$confirm" "$scratch/current" "-i$copy" -XCPP | tail -n 1)"
row legacy "$("$confirm" "$scratch/legacy" "-i$copy/legacy/pre711" -XCPP | tail -n 1)"
