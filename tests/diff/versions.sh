# shellcheck shell=bash
# For the transcripts of this folder, which try many small changes to one old version.

# Saves standard input as a file of the old version.
old() {
    mkdir -p "$(dirname "old/$1")"
    cat >"old/$1"
}

# A line for each claim that is not unchanged: its name, its lazy and total verdicts, and any reason.
verdicts() {
    alike diff --format json --budget 2000000 "$@" | python3 -c '
import json, sys
for claim in map(json.loads, sys.stdin):
    if claim.get("revision") == "changed":
        reason = [claim["reason"]] if claim["total"] == "unknown" else []
        print(claim["name"] + ":", claim["lazy"], claim["total"], *reason)'
}

# The verdicts for a new version that is the old one after some edits: FILE SED-SCRIPT...
edit() {
    rm -rf new
    cp -r old new
    while (($# > 0)); do
        sed -i "$2" "new/$1"
        shift 2
    done
    verdicts old new 2> >(grep -v '^added\|^removed' >&2)
}
