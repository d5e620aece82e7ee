# The files are described in shapes.txt.
$ check() { tests/limits/generate "$@"; alike check -j 1 --memory 1024 --timeout 60 "$@"; }

# A number 100,000 deep goes through the reader, the prover, the kernel, the printer and back.
$ tests/limits/generate number.hll; alike check number.hll --timeout 60 --certificate proofs
ok   proved   number.hll:1: l
1 claim: 1 as stated
$ alike verify proofs | cut -c 1-8 | head -n 1
accepted
$ alike eval 'id 100000' --depth 200000 | tr -cd S | wc -c
100000

# The reader of certificates takes no stack for a number, so it gets to the fault at its end.
$ sed -i 's/(S Z)/(S Y)/' proofs/*.cert
$ (ulimit -s 4096; alike verify proofs 2>&1 | grep -o 'error: .*')
error: expected the name of a declared function, constructor or variable

$ check parentheses.hll name.hll group.hll | tail -n 1
3 claims: 3 as stated
$ check pattern.hs choices.curry definitions.smt2 definitions.lam |
>     tail -n 1
4 claims: 4 as stated

# What doubles at each definition is refused.
$ check doubling.{hll,hs,curry,scm,lsym,ccl} synonyms.hs 2>&1 >/dev/null | grep error: | sort
doubling.ccl:25:7: error: written out in full, this term has over 20000000 symbols
doubling.curry:6:8: error: the type of this is too large
doubling.hll:6:12: error: the type of this term is too large: it has over 1000000 parts
doubling.hs:7:8: error: the type of this is too large
doubling.lsym:25:7: error: written out in full, this term has over 20000000 symbols
doubling.scm:24:13: error: written out in full, this term has over 20000000 symbols
synonyms.hs:22:13: error: this type is too large once its synonyms are expanded

# Past a limit there is a message, and no crash.
$ (ulimit -s 4096; alike type number.hll)
alike: error: number.hll is nested too deeply
[2]
$ alike type number.hll --memory 16
alike: error: reading number.hll takes more than 16 MB (see --memory)
[2]
$ alike type - Z </dev/zero
alike: error: <stdin> is larger than the limit of 64 MB
[2]
$ seq -f 'f%g = missing;' 500 >errors.hll; alike type errors.hll 2>&1 | grep error: | tail -n 2
errors.hll:100:8: error: the name missing is not defined
errors.hll:101:8: error: the errors from here on are not shown
