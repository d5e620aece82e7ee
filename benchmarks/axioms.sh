#!/usr/bin/env bash
# SMT-LIB problems whose functions are given by axioms, at 1 s each, beside cvc5. The argument, or
# INDUCTIVE, is a checkout of https://github.com/vprover/inductive_benchmarks. PROBLEMS=FILE keeps a
# line for each problem.
# shellcheck source=benchmarks/harness.bash
source "$(dirname "$0")/harness.bash"
checkout=${1:-${INDUCTIVE:-$root/../inductive_benchmarks}}
require "$checkout/benchmarks"

seconds=1
limit=5

# suite NAME FOLDER STRIDE: of the files in FOLDER's smt2 folders, in order, every STRIDE-th.
suite() {
    local name=$1 count=0 proved=0 refuted=0 theirs=0 times=() peaks=() file
    while read -r file; do
        count=$((count + 1))
        measure "$alike" check -j 1 --timeout "$seconds" "$file"
        case $status in
        0) proved=$((proved + 1)) times+=("$ms") ;;
        1) refuted=$((refuted + 1)) ;;
        3) ;;
        *) cat "$errors" >&2 && exit 1 ;;
        esac
        peaks+=("$mb")
        echo "${file#"$checkout"/} $status $ms" >>"${PROBLEMS:-/dev/null}"
        command -v cvc5 >/dev/null || continue
        measure cvc5 --quant-ind --tlimit $((1000 * seconds)) "$file"
        [[ $(head -n 1 "$output") == unsat ]] && theirs=$((theirs + 1))
    done < <(find "$checkout/benchmarks/$2" -path '*/smt2/*' -type f | sort | sed -n "1~$3p")
    command -v cvc5 >/dev/null || theirs=-
    row "$name" "$count" "$proved" "$refuted" "$theirs" "$(median "${times[@]:-0}")" \
        "$(maximum "${peaks[@]}")"
}

table "Functions given by axioms, at $seconds s a problem" suite problems 'alike, proved' \
    'alike, refuted' 'cvc5, proved' 'alike, ms' 'alike, MB'
suite 'dty, every 40th' dty 40
suite int int 1
