# This file uses every part of version 1 of the format. It must never be changed.
$ alike verify tests/certificate/version1.cert
accepted tests/certificate/version1.cert, at the lazy scope
proved   S j = S m, secret = secret, copy xs = copy xs => Cons (f Z) (Cons m Nil) = Cons (f (drain (spin Z))) (Cons j Nil)    for all j :: Nat, m :: Nat, xs :: List a, f :: Nat -> Nat
  assuming that these terminate and cover every case: spin

$ edit() { sed "$1" tests/certificate/version1.cert >c.cert; alike verify c.cert 2>&1 | grep -v ^accepted | sed -n 1p; }
$ edit 's/conclusion 4/conclusion 2/'
proved   \x -> f x = f    for all f :: Nat -> Nat

# The version is read before anything else.
$ edit '1s/1/3/; 2s/(/{/'
c.cert:1:1: error: this alike reads only versions 1 to 2 of certificates
$ edit 1d
c.cert:1:1: error: not a certificate: it does not start with (alike-certificate 2)
$ edit d
c.cert:1:1: error: not a certificate: it does not start with (alike-certificate 2)

# A file that was cut short does not pass for one of its lemmas.
$ edit '/^(theorem 2/,$d'
c.cert:23:1: error: the certificate does not end in (conclusion NUMBER): was it cut short?
$ edit '/^  (7 constructor/,$d'
c.cert:29:1: error: this '(' is never closed
$ edit '$s/$/)/'
c.cert:43:15: error: this ')' closes nothing
$ edit 's/conclusion 4/conclusion 5/'
c.cert:43:13: error: expected an earlier theorem

# No name means two things, or shows as something else.
$ edit 's/^(data Code 0/(data Nat 0/'
c.cert:5:7: error: 'Nat' is declared twice
$ edit 's/(False) (True)/(False) (Z)/'
c.cert:3:14: error: 'Z' is declared twice
$ edit 's/^(variable j /(variable drain /'
c.cert:14:11: error: 'drain' is declared twice
$ edit 's/^(function spin/(function undefined/'
c.cert:9:11: error: expected a name, of visible characters
$ edit 's/Code/a/g'
c.cert:5:7: error: expected a name that starts with a capital letter
$ edit 's/secret/sec\x1bret/'
c.cert:10:14: error: expected a name, of visible characters
$ edit 's/secret/sec\xe2\x80\xaeret/'
c.cert:10:14: error: expected a name, of visible characters

# Declarations are well formed.
$ edit 's/(Cons 0 (List 0))/(Cons 1 (List 0))/'
c.cert:4:26: error: expected no type variable but the data type's parameters
$ edit 's/(Cons 0 (List 0))/(Cons 0 List)/'
c.cert:4:28: error: 'List' takes 1 argument
$ edit 's/(spin 0))/(spin 1))/'
c.cert:9:29: error: expected a closed term
$ edit 's/(spin 0))/(spin m))/'
c.cert:9:29: error: expected a closed term
$ edit 's/(Z Z) (S k (drain 0))/(S k (drain 0)) (Z Z)/'
c.cert:8:47: error: expected the branch for 'Z'
$ edit 's/(data List 1/(data List 99999999999999999999/'
c.cert:4:12: error: expected a number from 0 to 1048576

# Steps are well formed.
$ edit 's/(then 2 4)/(then 2 9)/'
c.cert:18:68: error: expected a step of this theorem
$ edit 's/(steps 3) (then 3)/(steps 3) (then 1)/'
c.cert:17:10: error: expected a theorem with no step below itself
$ edit 's/(steps 3) (then 3)/(then 3)/'
c.cert:19:3: error: expected the field 'steps'
$ edit 's/(steps 3) (then 3)/(steps 3) (steps 2) (then 3)/'
c.cert:19:30: error: expected another field of 'reduce'
$ edit 's/(cite theorem 3)/(cite theorem 4)/'
c.cert:39:29: error: expected an earlier theorem
$ edit 's/(with (n k))/(with (n k) (n n))/'
c.cert:22:41: error: expected one value for each variable
$ edit 's/(3 same)/(3 obvious)/'
c.cert:20:6: error: expected the name of a rule
$ edit 's/(1 same (goal.*/(1 same))/'
c.cert:28:3: error: expected a goal in the first step

# The claim is shown with its type where that is narrower than its sides', and with the names that
# tell its parts apart.
$ cat >narrow.cert <<'EOF'
> (alike-certificate 1) (data Void 0) (variable x lazy Void)
> (theorem 1
>   (1 eta (goal (= (\ x 0) (\ x undefined) (-> Void Void))) (fresh x) (then 2))
>   (2 split (on x Void) (then 3))
>   (3 reduce (at 0) (steps 1) (then 4))
>   (4 reduce (at 1) (steps 1) (then 5))
>   (5 same))
> (conclusion 1)
> EOF
$ alike verify narrow.cert | tail -n 1
proved   \x -> x = \x -> undefined :: Void -> Void
$ cat >names.cert <<'EOF'
> (alike-certificate 1) (data Bool 0 (False) (True)) (variable X lazy Bool)
> (function x (-> Bool Bool) (\ x True))
> (theorem 1 (1 reduce (goal (= (x X) True Bool)) (at 0) (steps 2) (then 2)) (2 same))
> (conclusion 1)
> EOF
$ alike verify names.cert | tail -n 1
proved   x X = True    for all X :: Bool

# The same proof gives the same text.
$ alike prove 'map f (append xs ys) = append (map f xs) (map f ys)' --certificate one.cert >/dev/null
$ alike prove 'map f (append xs ys) = append (map f xs) (map f ys)' --certificate two.cert >/dev/null
$ cmp one.cert two.cert && alike verify one.cert | tail -n 1
proved   map f (append xs ys) = append (map f xs) (map f ys)    for all f :: a -> b, xs :: List a, ys :: List a

# A premise has its type too: this claim is false at Void -> Void.
$ alike verify tests/certificate/premise-type.cert | tail -n 1
proved   \y -> y = undefined :: Bool -> Bool => True = False

# Types that the sides leave open may be tied to each other.
$ tied() {
>   echo "(alike-certificate 1) (variable x lazy 0) (theorem 1 (1 same (goal $1))) (conclusion 1)" >t.cert
>   alike verify t.cert | tail -n 1
> }
$ tied '(= (\ y 0) undefined (-> 0 0)) (= x x 0)'
proved   \y -> y = undefined :: a -> a => x = x    for all x :: a
$ tied '(= (\ y 0) undefined (-> 1 1)) (= x x 0)'
proved   \y -> y = undefined => x = x    for all x :: a
$ tied '(= undefined undefined (-> 1 1))'
proved   undefined = undefined :: b -> b

# The claim, the proof and the definitions all use the certificate's names.
$ alike verify tests/certificate/renamed-function.cert | tail -n 1
proved   (not;) b = b    for all b :: Bool
$ alike verify --explain tests/certificate/renamed-constructor.cert | grep -i true
proved   f = true
[..]f = true
[..]both sides reduce to true
[..]data Bool = False | True | true;
[..]f = true;

# This file uses every part that version 2 adds. It must never be changed.
$ alike verify tests/certificate/version2.cert
accepted tests/certificate/version2.cert, at the total scope
proved   unwrap (wrap (sink (intDiv (intAdd n n) 2))) = 0    for all finite, fully defined n :: Int
[...]
$ for last in 3 5 6 7; do
>   sed "s/conclusion 8/conclusion $last/" tests/certificate/version2.cert >c.cert; alike verify c.cert | tail -n 1
> done
proved   intLessEqual 0 n = True => floor n = floor n    for all finite, fully defined n :: Int
proved   intLessEqual 0 n = True => intMultiply 0 (floor n) = 0    for all finite, fully defined n :: Int
proved   intMultiply (intMod x 1) -2 = intSubtract x x    for all x :: Int
proved   intLess (intMultiply n n) 0 = False    for all finite, fully defined n :: Int
$ alike verify --explain tests/certificate/version2.cert | grep -e '^ *-- ' -e '^[A-Z]'
Proof:
  -- rewrite by the assumption (1) with a := sink (intDiv (intAdd n n) 2)
  -- by the lemma (2) with n := intDiv (intAdd n n) 2
Assumption:
  -- assumed
Lemma:
  -- by induction on n: split on intLessEqual n 0
    -- reduce
    -- by the hypothesis (2) with n := intSubtract n 1, where the measure falls below n
      -- by arithmetic
      -- both sides simplify to True
    -- both sides reduce to 0
Termination:
  -- show that the call is total, by the measure n
  -- split on intLessEqual n 0
    -- by arithmetic
    -- both sides reduce to True
Definitions:

$ edit() { sed "$1" tests/certificate/version2.cert >c.cert; alike verify c.cert 2>&1 | sed -n 1p; }
$ edit 's/Int 0 integer/Int 1 integer/'
c.cert:2:11: error: expected 0
$ edit 's/(False) (True))$/(False))/'
c.cert:3:1: error: expected 2 constructors
$ edit 's/T 1 opaque/T 1 opaque (C)/'
c.cert:4:1: error: expected 0 constructors
$ edit 's/(primitive div div)/(primitive div quot)/'
c.cert:5:64: error: expected one of + - * div mod == < <=
$ edit 's/#-2/#-/'
c.cert:51:35: error: expected the name of a declared function, constructor or variable
$ edit 's/(using 3)/(using 5)/'
c.cert:44:19: error: expected an earlier theorem
$ edit 's/(n 2 0)/(n 2)/'
c.cert:61:111: error: expected (MULTIPLIER NUMBER NUMBER)
$ edit 's/(by) (by)))$/(by)))/'
c.cert:53:9: error: expected a subject, and (by ...) for each case
$ edit 's/(by) (by)))$/(by) (by)) (sum))/'
c.cert:53:9: error: expected 'sum', or at the end 'sign', 'unequal' or 'division'

# What is built in shows under its own name, and nothing else passes for it.
$ cat >builtin.cert <<'EOF'
> (alike-certificate 2) (data N 0 integer) (data B 0 boolean (No) (Yes)) (primitive plus -)
> (data Int 0 (I)) (variable i lazy Int)
> (function True B No) (function intSubtract (-> Int N) (\ i #1)) (function -1 N #1)
> (theorem 1 (1 reduce (goal (= (intSubtract i) (plus -1 #-1) N) (= True No B)) (at 0) (steps 1) (then 2)) (2 same))
> (conclusion 1)
> EOF
$ alike verify builtin.cert | tail -n 1
proved   intSubtract' i = intSubtract (-1) -1 => True' = False    for all i :: Int'

# A number that squares itself runs out of room like anything else.
$ python3 - >huge.cert <<'EOF'
> print("(alike-certificate 2) (data Int 0 integer) (theorem 1")
> sums = "(sum (#3 0 0))" + "".join(f"(sum (#1 {i} {i}))" for i in range(2, 60))
> print(f"(1 arithmetic (goal (= #0 #1 Int)) (at 0) (to #1) (by {sums}) (then 2)) (2 same)) (conclusion 1)")
> EOF
$ alike verify huge.cert --memory 16
alike: error: memory ran out while checking huge.cert
[3]
