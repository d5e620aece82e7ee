# The whole prover, on the public corpus. The paper's method alone is in tests/super/corpus.t.
$ require ../shared/corpus jq
$ corpus=../shared/corpus

# Every claim comes out as stated, and every total law fails on a partial input.
$ alike check $corpus/laws --timeout 0 --format json >laws; wc -l <laws
120
$ jq -r 'select((.ok | not) or (.stated == "total law" and .lazy != "refuted")) | .name' laws

# HOSC proves 51 of its 60 laws. Here are its other claims, by label and by our verdict.
$ awk -F '\t' '$5 == "unknown" && $4 != "ill-typed"' $corpus/hosc/claims.tsv |
>     while IFS=$'\t' read -r name file claim label rest; do
>         verdict=$(alike prove $corpus/hosc/$file "$claim" --budget 1000000 2>/dev/null)
>         echo $label ${verdict%% *}
>     done >claims
$ grep -c '^law refuted' claims; (($(grep -c '^law proved' claims) >= 55 - 51))
0
$ grep -v '^law' claims | sort | uniq -c | xargs
2 nonlaw refuted 4 total refuted
