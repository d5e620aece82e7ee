# --fail-on and --baseline: which claims change the exit status.
$ mkdir -p project/laws && cd project
$ cat >laws/a.hll <<'EOF'
> import Prelude;
> ends = \n -> case leq n 1 of {
>   True -> True;
>   False -> ends (case even n of { True -> half n; False -> S (times 3 n); });
> };
> law good: map id xs = xs;
> total law open: ends n = True;
> law partial: reverse (reverse xs) = xs;
> law bad: half (double n) = S n;
> EOF
$ cp laws/a.hll ../saved
$ check() { alike check --budget 400000 "$@"; }
$ brief() { "$@" >"$top/out" 2>&1; echo "status $?"; sed -n '/^Against/,$p' "$top/out" | sed '$d'; }
$ top=$(dirname "$PWD")
$ edit() { sed "$@" ../saved >laws/a.hll; }

$ check laws --only open --fail-on refuted | grep -v '^ '; brief check laws --only open --fail-on refuted
warn unknown  laws/a.hll:7: open (total)
1 claim: 0 as stated, 1 unknown
status 0
$ brief check laws --only open --fail-on unknown; brief check laws --fail-on refuted
status 3
status 1
$ brief check laws missing.hll --only open --fail-on refuted
status 2
$ echo 'import Prelude; nonlaw same: id x = x;' | brief check - --fail-on refuted
status 1

$ check laws --format json -o base.json 2>/dev/null; grep -o '"cause": "[a-z]*"' base.json
"cause": "budget"
$ against() { brief check laws --baseline base.json "$@"; }

# Lines may move, claims may go, and a new one may hold.
$ edit -e '1a\\n' -e '/law partial/d' -e '$a law more: id x = x;'; against
status 0
Against the baseline: 1 new, 0 worse, 0 better, 3 the same

# Each step down counts, with its usual status.
$ edit 's/^law good.*/total law good: ends n = True;/'; against; against --fail-on refuted
status 3
Against the baseline: 0 new, 1 worse, 0 better, 3 the same
  worse  laws/a.hll:6: good is unknown
status 0
Against the baseline: 0 new, 1 worse, 0 better, 3 the same
$ edit -e 's/ends n = True/ends n = False/' -e 's/reverse (reverse xs)/reverse xs/'; against
status 1
Against the baseline: 0 new, 2 worse, 0 better, 2 the same
  worse  laws/a.hll:7: open is refuted
  worse  laws/a.hll:8: partial is refuted
$ edit -e 's/^law bad.*/total law bad: ends n = True;/' -e 's/^law partial/total &/'; against
status 0
Against the baseline: 0 new, 0 worse, 2 better, 2 the same

# A copy of a known failure is new, under another name or in another file.
$ edit '$a law bad_2: half (double n) = S n;'; mkdir laws/more; cp ../saved laws/more/a.hll; against --only 'bad*'
status 1
Against the baseline: 2 new, 0 worse, 0 better, 1 the same
  new    laws/a.hll:10: bad_2 is refuted
  new    laws/more/a.hll:9: bad is refuted
$ rm -r laws/more; edit ''

# From other folders, in another checkout, and with a baseline that was made elsewhere.
$ same() { check --only bad "$@" | grep -c '^warn'; }
$ cp -r . ../copy
$ (cd laws; same . --baseline ../base.json; same ../laws/a.hll --baseline ../base.json)
1
1
$ (cd ..; same project/laws --baseline project/base.json; same "$PWD/copy/laws" --baseline project/base.json)
1
1
$ sed 's|"laws/|"/no/such/checkout/laws/|' base.json | same ./laws/ --baseline -
1

# A file that stays unreadable is no worse.
$ echo 'law = ;' >laws/b.hll; against --only good
status 2
Against the baseline: 1 new, 0 worse, 0 better, 1 the same
  new    laws/b.hll:1: the file cannot be read
$ check laws --only good --format json >broken.json 2>/dev/null; brief check laws --only good --baseline broken.json
status 0
Against the baseline: 0 new, 0 worse, 0 better, 2 the same
$ rm laws/b.hll

# A claim of a repeated name is found by its text.
$ printf '%s\n' 'module R where' '{-# RULES "r" forall x. not x = x #-}' >R.hs
$ check R.hs --format json >rules.json; sed -i '1a {-# RULES "r" forall x. id x = x #-}' R.hs
$ check R.hs --baseline rules.json | grep -E '^(ok|warn|FAIL)'
ok   proved   R.hs:2: r
warn refuted  R.hs:3: r_2

# Accents are the same, however they are saved.
$ echo 'import Prelude; law größe: Z = S Z;' >ä.hll; check ä.hll --format json >accents.json
[1]
$ sed 's/ä/a\xcc\x88/; s/ö/o\xcc\x88/' accents.json | brief check ä.hll --baseline -
status 0
Against the baseline: 0 new, 0 worse, 0 better, 1 the same

# Shards pass one by one, and merge judges by its own options.
$ for i in 1 2; do check laws --shard $i/2 --baseline base.json --format json >shard-$i; echo $?; done
0
0
$ brief alike merge shard-?; alike merge shard-? --format json | grep -c excused
status 1
0
[1]
$ diff <(alike merge shard-? --baseline base.json; echo $?) <(check laws --baseline base.json; echo $?)
$ alike merge shard-? --fail-on refuted | grep -oE '^(warn|FAIL) [a-z]+'
warn unknown
FAIL refuted
FAIL refuted
$ alike merge shard-? --format json | grep -o '"cause": "[a-z]*"'
"cause": "budget"

# A bad baseline stops the run before any work.
$ check laws --baseline none.json
alike: error: cannot read none.json: No such file or directory
[2]
$ check laws --only good --baseline /dev/null >/dev/null
alike: warning: the baseline /dev/null is empty, so every claim is new
$ refusal() { check laws --baseline - 2>&1 | head -n 1; }
$ echo 'ok   proved   laws/a.hll:6: good' | refusal
<stdin>:1:1: error: a baseline is a report from --format json, but no JSON object starts here
$ (head -n 1 base.json; echo '{"name": "é" "file": 1}') | refusal
<stdin>:2:19: error: a baseline is a report from --format json, but this is not JSON: '}' expected near '"file"'
$ (head -n 1 base.json; echo ' {"name": "x"}') | refusal
<stdin>:2:2: error: a baseline is a report from --format json, but this object has no valid "file"
$ sed '1s/"lazy": "proved"/\n  "lazy": "yes"/' base.json | refusal
<stdin>:2:3: error: a baseline is a report from --format json, but this "lazy" has a wrong value
$ (echo '['; cat base.json) | refusal
<stdin>:3:1: error: a baseline is a report from --format json, but this array goes on with neither ',' nor ']'

# Each format tells its consumer the same as the exit status does.
$ require jq xmllint prove
$ report() { alike merge shard-? --baseline base.json --format "$1" -o "$1"; }
$ report json; jq -c '[.name, .ok, .baseline, .excused]' json
["good",true,"same",null]
["open",false,"same","baseline"]
["partial",false,"same","baseline"]
["bad",false,"same","baseline"]
$ report junit; xmllint --xpath 'concat(/*/@failures, /*/@errors, /*/@skipped, count(//skipped))' junit
0033
$ report tap; prove --exec cat tap | tail -n 1
Result: PASS
$ report sarif; jq -c '[.runs[0].results[] | [.level, .baselineState, .properties.cause]] | unique' sarif
[["note","unchanged",null],["note","unchanged","budget"]]

# A baseline may be trimmed, indented, and saved by Windows.
$ jq -c '{name, file, claim, stated, scope, lazy, total, error} | del(.[] | nulls)' base.json | jq -s . |
>     sed 's/$/\r/' | iconv -t UTF-16 >trimmed.json
$ brief alike merge shard-? --baseline trimmed.json
status 0
Against the baseline: 0 new, 0 worse, 0 better, 4 the same
