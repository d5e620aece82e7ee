$ alike --version
alike [..]
$ alike --help | head -n 1
Usage: alike COMMAND [OPERAND]... [OPTION]...
$ alike 2>&1 >/dev/null | head -n 1; alike 2>/dev/null
Usage: alike COMMAND [OPERAND]... [OPTION]...
[2]
$ alike help type | grep -oE -e '^Usage.*|^  (-., )?--[a-z-]+' | xargs
Usage: alike type FILE [TERM] [OPTION]... --lang -i, --source-dir -X, --extension -D, --define -I, --include-dir --strategy --encoding --recursive-let --budget --timeout --memory --color -o, --output -h, --help --version

# Each mistake is named.
$ alike frob
alike: error: unknown command 'frob'
Try 'alike --help'.
[2]
$ alike --total prove 'x = x'
alike: error: a command comes first
Try 'alike --help'.
[2]
$ alike prove
alike: error: prove needs [FILE] 'CLAIM'
Try 'alike prove --help'.
[2]
$ alike prove map id xs = xs
alike: error: prove takes [FILE] 'CLAIM', so 'xs' is one too many; a term needs quotes
Try 'alike prove --help'.
[2]
$ alike prove 'x = x' --totl
alike: error: unknown option '--totl'
Try 'alike prove --help'.
[2]
$ alike type map --total
alike: error: --total does not apply to type
Try 'alike type --help'.
[2]
$ for option in --budget=0 --budget=-1 --budget=1x --budget=99999999999999999999 --timeout=nan \
>     --timeout=-1 --shard=0/2 --shard=3/2 --shard=1 --format=xml '--format=text|json' --total=yes \
>     -j0 --only= --certificate --lang=cobol; do alike check - $option 2>&1 | head -n 1; done
alike: error: --budget takes a positive whole number, not '0'
alike: error: --budget takes a positive whole number, not '-1'
alike: error: --budget takes a positive whole number, not '1x'
alike: error: --budget takes a positive whole number, not '99999999999999999999'
alike: error: --timeout takes a number of seconds, not 'nan'
alike: error: --timeout takes a number of seconds, not '-1'
alike: error: --shard takes I/N, with I from 1 to N, not '0/2'
alike: error: --shard takes I/N, with I from 1 to N, not '3/2'
alike: error: --shard takes I/N, with I from 1 to N, not '1'
alike: error: --format takes text|json|junit|tap|sarif, not 'xml'
alike: error: --format takes text|json|junit|tap|sarif, not 'text|json'
alike: error: --total takes no value, not 'yes'
alike: error: --jobs takes a whole number from 1 to 1000, not '0'
alike: error: --only takes PATTERN, not ''
alike: error: --certificate needs a value: DIR
alike: error: unknown language 'cobol'; there are hll (.hll)[..]
$ alike check -o --total examples
alike: error: -o needs a value: FILE
Try 'alike check --help'.
[2]
$ alike compare - -
alike: error: standard input can be read only once
Try 'alike compare --help'.
[2]

# Every way to write a value.
$ alike eval --depth=1 -o - 'S Z'; alike eval --depth 1 -- 'S Z'; alike eval 'S Z' -ovalue; cat value
S ...
S ...
S Z

# The extension counts in any case, --lang overrides it, and standard input is HLL.
$ echo 'data U = U; U' | tee 'a b.HLL' plain >a.txt
$ alike type 'a b.HLL'; alike type plain; alike type a.txt --lang HLL; alike type - <a.txt
U
U
U
U
$ alike type a.txt
alike: error: a.txt has no known extension; choose with --lang from hll (.hll)[..]
[2]

# A mistyped file name does not pass for a term.
$ alike type missing
alike: error: cannot read missing: No such file or directory
[2]
$ alike prove 'a b.HLL'
alike: error: prove needs a claim after a b.HLL; alike check decides those in it
[2]
$ echo 'data U = U; f = \x -> U;' >nogoal.hll; alike type nogoal.hll; alike eval nogoal.hll
f :: a -> U
alike: error: nogoal.hll has no goal; name a term after the file
[2]
$ alike reduce 'a b.HLL'
alike: error: hll has no reduction rules of its own; use alike eval
[2]
$ alike translate 'a b.HLL' --to cps
alike: error: hll translates to hll or lam, not 'cps'
[2]
