#!/usr/bin/env bash
# Haskell modules against what `supercompile --module` makes of them, under ghc -O2.
# shellcheck source=benchmarks/harness.bash
source "$(dirname "$0")/harness.bash"
require ghc

programs=$root/benchmarks/residuals
sizes=(50000 50001 50002 50003)

mkdir "$scratch/source" "$scratch/residual"
cp "$programs"/*.hs "$scratch/source"
for file in "$programs"/*.hs; do
    "$alike" supercompile "$file" --module --timeout 0 -o "$scratch/residual/${file##*/}" 2>/dev/null
done
for version in source residual; do
    ghc -v0 -w -O2 -i"$scratch/$version" -outputdir "$scratch/$version/objects" \
        -o "$scratch/$version/main" "$programs/client/Main.hs"
done
# The two take turns, so that both meet the same load.
for _ in {1..25}; do
    for version in source residual; do
        "$scratch/$version/main" "${sizes[@]}" >>"$scratch/$version/runs"
    done
done
for version in source residual; do
    sort -k1,1 -k3,3n "$scratch/$version/runs" | awk '!seen[$1]++' >"$scratch/$version/times"
done

printf '\n### Residual modules under ghc -O2\n\n'
echo '| program | source, ms | residual, ms | speed-up | alike diff |'
echo '|-|-|-|-|-|'
logarithms=0
count=0
while read -r name result before _ other after; do
    if [[ $result != "$other" ]]; then
        echo "$name gives $result, and its residual $other" >&2
        exit 1
    fi
    verdict=proved
    "$alike" diff "$scratch/source/$name.hs" "$scratch/residual/$name.hs" >/dev/null 2>&1 ||
        verdict="status $?"
    echo "| $name | $(calc "$before / 1000") | $(calc "$after / 1000") | $(calc "$before / $after") | $verdict |"
    logarithms+=" + log($before / $after)"
    count=$((count + 1))
done < <(paste "$scratch/source/times" "$scratch/residual/times")
echo "| geometric mean | | | $(calc "exp(($logarithms) / $count)") | |"
