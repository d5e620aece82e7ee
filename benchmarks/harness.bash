# Sourced by every benchmarks/NAME.sh. A benchmark prints Markdown tables; see docs/benchmarks.md.
# shellcheck shell=bash disable=SC2034 # The benchmarks use these variables.
set -euo pipefail
export LC_ALL=C

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=${ALIKE_BUILD:-$root/build}
alike=$build/alike
corpus=$root/../shared/corpus
read -ra peer <<<"${PEER-}"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# require PATH-OR-PROGRAM...: ends the benchmark, saying so, unless all of them exist.
require() {
    local needed
    for needed; do
        [[ -e $needed ]] || command -v "$needed" >/dev/null || {
            printf '\nSkipped %s: it needs %s.\n' "${0##*/}" "${needed#"$root"/}"
            exit 0
        }
    done
}

# measure COMMAND...: runs a command $runs times, each for at most $limit seconds. Sets ms (the
# median), mb (the peak) and status. The command's output is in the files $output and $errors.
runs=1
limit=60
output=$scratch/output
errors=$scratch/errors
measure() {
    local figures
    figures=$("$build/benchmarks/measure" "$runs" "$limit" "$output" "$@" 2>"$errors" </dev/null)
    read -r ms mb status <<<"$figures"
}

# expect STATUS COMMAND...: measures, and stops on another status, since that time means nothing.
expect() {
    local wanted=$1
    shift
    measure "$@"
    ((status == wanted)) && return
    echo "status $status, not $wanted, from: $*" >&2
    head -n 20 "$errors" >&2
    exit 1
}

# calc EXPRESSION: its value, to three significant digits or the nearest whole number.
calc() {
    awk "BEGIN { x = $1; printf(x >= 100 ? \"%.0f\" : \"%.3g\", x) }"
}

# Each of these takes numbers as its arguments.
sum() {
    calc "$(printf '%s + ' "$@") 0"
}
maximum() {
    calc "$(printf '%s\n' "$@" | sort -g | tail -n 1)"
}
minimum() {
    calc "$(printf '%s\n' "$@" | sort -g | sed -n 1p)"
}
median() {
    calc "$(printf '%s\n' "$@" | sort -g | sed -n "$(($# / 2 + 1))p")"
}
geometric_mean() {
    calc "exp(($(printf 'log(%s) + ' "$@") 0) / $#)"
}

# table TITLE COLUMN...: starts a table, to which `row CELL...` adds.
table() {
    printf '\n### %s\n\n' "$1"
    shift
    row "$@"
    printf '|-%.0s' "$@"
    echo '|'
}
row() {
    printf '| %s ' "$@"
    echo '|'
}
