# Small forms of the inputs on which a fuzzer found a fault.
$ cd tests/fuzz/cases

$ alike translate unicode-initials.lam --to hll | grep -E '^(été|vΛa) ='
été = Function (\x -> x);
vΛa = Function (\ÿ -> ÿ);
$ alike translate unicode-initials.lam --to hll | alike type -
Tree

$ alike check parameter.ccl 2>&1 >/dev/null
parameter.ccl:1:1: error: only a name without parameters can be defined in combinatory logic; to state an equation, make it a law
   1 | f x = y * z;
     | ^~~
[2]

$ alike check qualified-type.curry | tail -n 1
1 claim: 1 as stated
