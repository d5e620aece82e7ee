# Ten functions of one module, rewritten. expected.tsv has the verdicts, and why.
$ cp -r tests/diff/refactoring/* .
$ alike diff old new --format json 2>/dev/null | python3 -c 'import json, sys; [print(c["name"], c["lazy"], c["total"], sep="\t") for c in map(json.loads, sys.stdin)]' >found
$ tail -n +2 expected.tsv | cut -f 1-3 | sed 's/^/Orders./' | diff - found

# The total scope counts, unless --lazy.
$ alike diff old new --only '*.cheap' >/dev/null 2>&1
$ alike diff old new --only '*.cheap' --lazy >/dev/null 2>&1
[1]

# Shards, baselines, certificates and SARIF are those of check.
$ some() { alike diff old new --only '*.cheap*' --only '*.names' --only '*.untouched' "$@" 2>/dev/null; }
$ for i in 1 2; do some --shard $i/2 --format json >shard$i; done; alike merge shard1 shard2 --format json >base.json; wc -l <base.json
4
$ some --baseline base.json >/dev/null
$ some --certificate proofs >/dev/null; some --certificate proofs --format json | grep -c '"cached": true'
2
$ some --format sarif | grep -o '"uri": "[^"]*"\|"startLine": [0-9]*'
"uri": "new/Orders.hs"
"startLine": 25
