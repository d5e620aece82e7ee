#!/usr/bin/env bash
# commits.sh [FOLDER [FLAG...]]: alike diff on the public commits of commits/commits.tsv.
# FOLDER has a clone OWNER/NAME of each repository. With REPORTS set to a folder, the checkouts and
# the reports are kept there.
# shellcheck source=benchmarks/harness.bash
source "$(dirname "$0")/harness.bash"
folder=${1:-$corpus/histories}
require "$folder" git ghc python3

printf '\n### Public commits\n\n'
# QuickCheck's sources ask for the version of random, which only its build can know.
python3 -B "$root/benchmarks/commits/run.py" "$alike" "$folder" "${REPORTS:-$scratch}" \
    --budget 3000000 --timeout 3 -D 'MIN_VERSION_random(a,b,c)=0' "${@:2}"
