# What release 1.0.0 read and wrote still opens.
$ cp -R tests/stored/1.0.0/. . && chmod -R u+w .

# Each certificate is accepted at the scope that it had, and keeps its assumption.
$ alike verify cache >verified; grep '^accepted' verified | diff accepted.txt - && wc -l <accepted.txt
44
$ grep -c 'assuming.*hailstone' verified
1

# The libraries pass as they stand, and load beside programs in each language.
$ alike check libraries --timeout 0 | tail -n 1
25 claims: 25 as stated
$ lemmas=(); for library in libraries/*; do lemmas+=(--lemmas "$library"); done
$ alike check sources/lists.hll sources/Sums.hs sources/counting.smt2 "${lemmas[@]}" --timeout 0 | tail -n 1
18 claims: 18 as stated

# The shards merge.
$ alike merge shards/1.json shards/2.json | tail -n 1
50 claims: 50 as stated
$ alike merge shards/*.json --format json | wc -l
50

# The cache serves. Where a front end or its library has changed, an entry is only a miss.
$ alike check sources/lists.hll --certificate cache --timeout 0 | tail -n 1
8 claims: 8 as stated; 7 from stored certificates
$ alike check sources --certificate cache --timeout 0 | grep -v '^ok '
50 claims: 50 as stated; [..] from stored certificates
