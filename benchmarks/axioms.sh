#!/usr/bin/env bash
# SMT-LIB problems whose functions are given by axioms, at 1 s each. The argument, or
# INDUCTIVE, is a checkout of https://github.com/vprover/inductive_benchmarks. PROBLEMS=FILE keeps a
# line for each problem.
# shellcheck source=benchmarks/harness.bash
source "$(dirname "$0")/harness.bash"
checkout=${1:-${INDUCTIVE:-$root/../inductive_benchmarks}}
require "$checkout/benchmarks"

seconds=1
limit=5

# suite NAME FOLDER FORM STRIDE: of the files below FOLDER in folders called FORM, in order,
# every STRIDE-th.
suite() {
    local name=$1 count=0 proved=0 refuted=0 times=() peaks=() file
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
    done < <(find "$checkout/benchmarks/$2" -path "*/$3/*" -type f | sort | sed -n "1~$4p")
    row "$name" "$count" "$proved" "$refuted" "$(median "${times[@]:-0}")" \
        "$(maximum "${peaks[@]}")"
}

table "Functions given by axioms, at $seconds s a problem" suite problems proved refuted ms MB
suite 'dty, every 40th' dty smt2 40
suite 'the same, given as functions' dty smt2_rec 40
suite int int smt2 1
