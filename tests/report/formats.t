# Each format goes to a real consumer, with names and terms that would break a careless writer.
$ file=$'<a&b> "c" # TODO\t]]>\x01 λ\xff.hll'
$ cat >"$file" <<'EOF'
> import Prelude;
> law größe: map id xs = xs;
> law wrong: (\b -> case b of { True -> False; False -> b; }) b = b;
> EOF
$ echo 'law = ;' >'bad # SKIP.hll'
$ report() { alike check "$file" bad*.hll tests/cli/slow.hll --budget 30000 --format $1 -o $1 2>/dev/null; }

$ require jq xmllint prove
$ report json
[2]
$ jq -c '[.name, .lazy, .total, .ok, .counterexample.inputs, .error != null]' json
["größe","proved","proved",true,null,false]
["wrong","refuted","refuted",false,{"b":"True"},false]
["bad # SKIP.hll","untried","untried",false,null,true]
["before","proved","proved",true,null,false]
["slow","refuted","unknown",false,{"n":"undefined"},false]
["after","proved","proved",true,null,false]
$ jq -r 'select(.name == "wrong") | .claim, .file' json | cat -v
(\b -> case b of { True -> False; False -> b; }) b = b
<a&b> "c" # TODO\x09]]>\x01 M-NM-;\xff.hll

$ report junit; xmllint --noout junit
$ for path in 'count(//testcase)' '/testsuites/@failures' '/testsuites/@errors' '//testsuite/@name' \
>     '//failure/@message' '//failure'; do xmllint --xpath "string($path)" junit; done
6
1
2
<a&b> "c" # TODO\x09]]>\x01 λ\xff.hll
law wrong is refuted
refuted  (\b -> case b of { True -> False; False -> b; }) b = b    for all b :: Bool
  b     = True
  left  = False
  right = True

$ report tap; prove --exec cat tap 2>&1 | grep -E 'Failed|TODO|skip|Parse|Result'
Failed 3/6 subtests 
tap (Wstat: 0 Tests: 6 Failed: 3)
  Failed tests:  2-3, 5
Result: FAIL

$ report sarif; jq -c '.runs[0].results[] | [.ruleId, .level, .locations[0].physicalLocation]' sarif
["not-as-stated","error",{"artifactLocation":{"uri":"%3Ca%26b%3E%20%22c%22%20%23%20TODO%5Cx09%5D%5D%3E%5Cx01%20%CE%BB%5Cxff.hll"},"region":{"startLine":3,"startColumn":1,"endLine":3,"endColumn":[..]}}]
["bad-input","error",{"artifactLocation":{"uri":"bad%20%23%20SKIP.hll"},"region":{"startLine":1,"startColumn":7,"endLine":1,"endColumn":7}}]
["unknown","warning",{"artifactLocation":{"uri":"tests/cli/slow.hll"},"region":{"startLine":10,"startColumn":1,"endLine":10,"endColumn":[..]}}]

# GitHub requires these texts of each rule, and a whole region even where there is no place.
$ jq -c '[.runs[0].tool.driver.rules[] | .shortDescription, .fullDescription, .help | .text | length > 0] | unique' sarif
[true]
$ alike check missing.hll --format sarif 2>/dev/null | jq -c '.runs[0].results[].locations[].physicalLocation.region'
{"startLine":1,"startColumn":1,"endLine":1,"endColumn":1}
$ require /usr/bin/jsonschema "$ALIKE_ROOT/build/sarif-schema.json"
$ /usr/bin/jsonschema -i sarif "$ALIKE_ROOT/build/sarif-schema.json" 2>/dev/null
$ jq '.runs[0].results[0].level = "bad"' sarif >broken
$ /usr/bin/jsonschema -i broken "$ALIKE_ROOT/build/sarif-schema.json" 2>/dev/null
[1]
