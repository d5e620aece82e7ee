#!/usr/bin/env bash
# The TIP suites, beside cvc5. With FULL=1 each problem gets 10 s, which takes half an hour;
# without, every sixth problem gets 0.3 s. PROBLEMS=FILE keeps a line for each problem, and
# SUITES=PATTERN picks suites by name.
# shellcheck source=benchmarks/harness.bash
source "$(dirname "$0")/harness.bash"
converter=$corpus/../tools/tip2smt.py
require "$corpus/tip" "$converter" cvc5 python3

if [[ ${FULL-} ]]; then
    seconds=10 stride=1
else
    seconds=0.3 stride=6
fi
limit=12

# run_alike FILE: sets answer to proved, refuted or unknown.
run_alike() {
    measure "$alike" check -j 1 --timeout "$seconds" "$1"
    case $status in
    0) answer=proved ;;
    1) answer=refuted ;;
    3) answer=unknown ;;
    *) cat "$errors" >&2 && exit 1 ;;
    esac
}

# run_cvc5 FILE EXPECTED: the same, with the options that suit the expected answer.
run_cvc5() {
    local conversion=() options=(--quant-ind --full-saturate-quant)
    [[ $2 == refuted ]] && conversion=(--rec) options=(--fmf-fun)
    answer=unknown
    python3 "$converter" "${conversion[@]}" "$1" >"$scratch/plain.smt2" 2>/dev/null || return 0
    measure cvc5 "${options[@]}" --tlimit "$(calc "1000 * $seconds")" "$scratch/plain.smt2"
    case $(head -n 1 "$output") in
    unsat) answer=proved ;;
    sat) answer=refuted ;;
    esac
}

# suite NAME EXPECTED FILE...
suite() {
    local name=$1 expected=$2 count=0 ours=0 theirs=0 wrong=0 at=0
    local our_times=() their_times=() peaks=() file our_answer our_ms
    shift 2
    [[ $name =~ ${SUITES-.} ]] || return 0
    for file; do
        ((at++ % stride == 0)) || continue
        count=$((count + 1))
        run_alike "$file"
        our_answer=$answer our_ms=$ms
        peaks+=("$mb")
        [[ $answer == "$expected" ]] && ours=$((ours + 1))
        [[ $answer != "$expected" && $answer != unknown ]] && wrong=$((wrong + 1))
        run_cvc5 "$file" "$expected"
        [[ $answer == "$expected" ]] && theirs=$((theirs + 1))
        if [[ $our_answer == "$expected" && $answer == "$expected" ]]; then
            our_times+=("$our_ms") their_times+=("$ms")
        fi
        echo "${file#"$corpus"/tip/} $our_answer $our_ms $answer $ms" >>"${PROBLEMS:-/dev/null}"
    done
    local speeds=(- - -)
    if ((${#our_times[@]} > 0)); then
        speeds=("$(median "${our_times[@]}")" "$(median "${their_times[@]}")")
        speeds+=("$(calc "${speeds[1]} / ${speeds[0]}")")
    fi
    row "$name" "$count" "$ours" "$theirs" "$wrong" "${speeds[@]}" "$(maximum "${peaks[@]}")"
}

table "TIP, at $seconds s a problem" suite problems alike cvc5 'alike against the label' \
    'alike, ms' 'cvc5, ms' ratio 'alike, MB'
suite isaplanner proved "$corpus"/tip/isaplanner/*.smt2
suite 'prod, properties' proved "$corpus"/tip/prod/prop_*.smt2
suite 'prod, lemmas' proved "$corpus"/tip/prod/lemma_*.smt2
suite tip2015 proved "$corpus"/tip/tip2015/*.smt2
suite false refuted "$corpus"/tip/false/*.smt2
