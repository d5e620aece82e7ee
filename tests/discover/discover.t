# Each library in examples/ is what discover finds in its own definitions, and it passes check.
$ again() { alike discover "examples/libraries/$1" "${@:2}" | diff - "examples/libraries/$1"; }
$ again numbers.hll --size 7 --with plus,times -j 1
$ again lists.hll --size 6 --with append,reverse,map,filter,length -j 3
$ again monads.hll --size 5 --with bindMaybe,mapMaybe,joinMaybe,thenMaybe,run,return,bind,andThen,Nothing,Just
$ alike check examples/libraries | tail -n 1
57 claims: 57 as stated

# Without --with, all of a file's functions are used. A variable gives way to a function's name.
$ cat >clash.hll <<'EOF'
> data Nat = Z | S Nat;
> n = Z;
> m = \a b -> case a of { Z -> b; S k -> S (m k b); };
> EOF
$ alike discover clash.hll --size 3 -o clash-laws.hll && grep 'law ' clash-laws.hll
laws proved: 4; conjectures left open: 0
law n: n = Z;
law mZ: m Z n1 = n1;
law mZ1: m n1 Z = n1;
total law mComm: m n1 m1 = m m1 n1;
$ alike check clash-laws.hll | tail -n 1
4 claims: 4 as stated

# What is not proved stands apart, and what is proved still passes check.
$ alike discover --with reverse --size 3 --method normalise -o weak.hll && sed -n '/law /,$p' weak.hll
laws proved: 1; conjectures left open: 1
law reverseNil: reverse Nil = Nil;

-- These passed every test, but were neither proved nor refuted.
-- total law reverseReverse: reverse (reverse xs) = xs;
$ alike check weak.hll | tail -n 1
1 claim: 1 as stated

# The laws of a Haskell module are said in Haskell too.
$ alike discover tests/soundness/Laws.hs --with '(++),mirror' --size 3 | tail -n 8
-- mirror Leaf = Leaf
law mirrorLeaf: mirror Leaf = Leaf;
-- mirror (mirror t) = t
law mirrorMirror: mirror (mirror t) = t;
-- [] ++ xs = xs
law plusPlusNil: plusPlus Nil xs = xs;
-- xs ++ [] = xs
law plusPlusNil1: plusPlus xs Nil = xs;

# Conjectures that stay open are tried by workers, which change nothing.
$ hard() { alike discover --with plus,times,minus --size 5 --budget 300000 --method normalise -j "$1"; }
$ hard 1 >one.hll && hard 3 | diff - one.hll && test "$(grep -c '^-- .*law ' one.hll)" -gt 3

# Laws with premises.
$ alike discover --with leq --premises | grep -F 'True, '
law leq1: leq n m = True, leq m n = True => m = n;
law leqLeq1: leq n m = True, leq m k = True => leq n k = True;

# The paper's procedure misses what tests do not: map id xs = xs.
$ alike discover --with map,id --size 3 --classes --method normalise | grep '^xs'
xs = id xs = id (id xs)
$ alike discover --with map,id --size 3 --classes | grep '^xs'
xs = id xs = map id xs = id (id xs)

# A run that is cut short still writes its library.
$ alike discover --with append,reverse,map,length,concat,plus,times --size 16 --timeout 0.1 -o cut.hll
laws proved: [..]
alike: stopped early: the result is complete up to size [..]
[3]
$ head -n 1 cut.hll
-- alike library 1
$ timeout --preserve-status -s INT 0.5 alike discover --with plus,times,max,min --size 16 -o stopped.hll
laws proved: [..]
alike: stopped early: the result is complete up to size [..]
[130]
$ head -n 1 stopped.hll
-- alike library 1
$ alike discover --with append,map,length --size 16 --memory 12 -o full.hll
alike: the memory limit ran out (see --memory)
laws proved: [..]
alike: stopped early: the result is complete up to size [..]
[3]
$ grep -c '^law appendNil:' full.hll
1

# Mistakes.
$ alike discover
alike: error: name a FILE, or some functions of the prelude with --with
[2]
$ alike discover --with append,revers
alike: error: --with: there is no function or constructor 'revers'
[2]
$ alike discover examples/lambda/lists.lam
alike: error: discover needs typed definitions, in HLL, Haskell or TIP: those of lambda are compiled into an encoding
[2]
$ alike discover --with Nil
alike: error: there are no functions to find laws about
[2]
$ alike discover --with append --size 17
alike: error: --size takes a whole number from 1 to 16, not '17'
Try 'alike discover --help'.
[2]
