# Integers in HLL, and what carries them: translation, libraries, residuals.
$ cat >sums.hll <<'EOT'
> import Prelude;
> import Integer;
> total xs = case xs of { Nil -> +0; Cons x rest -> intAdd x (total rest); };
> upTo i n = case intLess n i of { True -> Nil; False -> Cons i (upTo (intAdd i +1) n); };
> climb n = intAdd +1 (climb (intAdd n +1));
> EOT

# The prelude shares its Bool with the comparisons, and unsigned numerals stay unary.
$ alike eval sums.hll 'P (not (intLess -3 +2)) (P (intSubtract +2 +5) 1)'
P False (P -3 (S Z))
$ alike eval 'S +1'
<term>:1:3: error: a numeral with a sign is an integer, which needs `import Integer;`
[...]
[2]
$ echo 'f x = intAdd x x' >bare.hll; alike check bare.hll
bare.hll:1:7: error: the name intAdd is not defined; `import Integer;` would define it
[...]
[2]

# A closed claim is proved by running it, and its certificate counts more than 2^32 steps.
$ alike prove sums.hll 'total (upTo +1 +100000) = +5000050000' --timeout 0 --certificate run.cert
proved [..]
$ alike verify run.cert | grep -c '^accepted'
1

# A loop inside an operand is bottom.
$ alike prove sums.hll 'intMultiply +0 (climb +0) = +0'
refuted [..]
  left  = undefined
  right = +0
[1]

# The supercompiler folds constants, and drives inside operands.
$ alike supercompile sums.hll 'P (intMultiply +2 +3) (intAdd x (total (upTo +1 +4)))'
import Integer;
[...]

P +6 (intAdd x +10)
$ alike prove sums.hll 'intAdd x (total (map f (map g xs))) = intAdd x (total (map (compose f g) xs))' --method normalise
proved [..]
$ alike prove sums.hll 'never Nil in map (intAdd +1) (repeat x)'
proved [..]

# An opaque type may hold anything, and has no value to try.
$ printf 'data T;\ndata Bool = False | True;\ndata Box = Box T Bool;\n' >opaque.hll
$ alike prove opaque.hll 'never False in Box t True' --budget 100000 | head -n 1
unknown [..]
$ alike prove opaque.hll --total 'Box s True = Box t True' --budget 100000 | head -n 1
unknown [..]

# What is translated reads back, though it has names of its own like those of the module.
$ cat >sums.smt2 <<'EOT'
> (declare-datatype list ((nil) (cons (head Int) (tail list))))
> (define-fun-rec intAdd ((xs list)) Int (match xs ((nil 0) ((cons y ys) (+ y (intAdd ys))))))
> (define-fun-rec app ((xs list) (ys list)) list (match xs ((nil ys) ((cons z zs) (cons z (app zs ys))))))
> (prove (forall ((xs list) (ys list)) (= (intAdd (app xs ys)) (+ (intAdd xs) (intAdd ys) (- 1) 1))))
> EOT
$ alike translate sums.smt2 --to hll >back.hll && alike check back.hll | tail -n 1
1 claim: 1 as stated

# A library with integers is at format 2. It has laws of arithmetic itself, since --with names that.
$ alike discover sums.hll --with total,append,intAdd --size 6 >laws.hll; head -n 1 laws.hll
-- alike library 2
$ grep 'law .*intAdd' laws.hll
law intAddComm: intAdd n m = intAdd m n;
law intAddZero: intAdd +0 n = n;
law totalCons: total (Cons n ns) = intAdd n (total ns);
law intAddAssoc: intAdd (intAdd n m) k = intAdd n (intAdd m k);
law intAddTotalTotal: intAdd (total ns) (total ms) = total (append ns ms);
$ alike check laws.hll | tail -n 1
[..] as stated
$ alike discover sums.hll --with intAdd --size 3 | grep '^law'
law intAddComm: intAdd n m = intAdd m n;
law intAddZero: intAdd +0 n = n;
$ alike discover --with append --size 3 | head -n 1
-- alike library 1

# A false comparison shows its operands.
$ printf 'import Integer;\nlaw grows: intLess x (intMultiply x x) = True;\n' >grows.hll
$ alike check grows.hll | sed -n '3,6p'
       false: intLess x (intMultiply x x)
       x     = +0
       left  = +0
       right = +0
