# Small forms of the inputs on which a fuzzer found a fault.
$ cd tests/fuzz/cases

$ alike translate unicode-initials.lam --to hll | grep -E '^(été|vΛa) ='
été = Function (\x -> x);
vΛa = Function (\ÿ -> ÿ);
$ alike translate unicode-initials.lam --to hll | alike type -
Tree
