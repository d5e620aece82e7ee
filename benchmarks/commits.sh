#!/usr/bin/env bash
# commits.sh [FOLDER [FLAG...]]: alike diff on the public commits of commits/commits.tsv.
# FOLDER has a clone OWNER/NAME of each repository. With REPORTS set to a folder, the checkouts and
# the reports are kept there.
# shellcheck source=benchmarks/harness.bash
source "$(dirname "$0")/harness.bash"
folder=${1:-$corpus/histories}
require "$folder" git ghc python3

printf '\n### Public commits\n\n'
python3 -B "$root/benchmarks/commits/run.py" "$alike" "$folder" "${REPORTS:-$scratch}" \
    --budget 3000000 --timeout 3 "${@:2}"
