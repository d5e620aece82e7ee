# Claims, terms and definitions are told apart. From a pipe, the status is the worst of all.
$ alike repl <<'END'
> map id xs = xs
> xs = tail (Cons Z xs)
> law zero: plus Z n = n;
> let x = 1 in S x
> quad n = double (double n)
> :t quad
> data T = A | B
> Cons A Nil
> -- nothing
> :prove f x = x
> END
proved   map id xs = xs    for all xs :: List a
proved   xs = tail (Cons Z xs)    for all xs :: List Nat
proved   plus Z n = n    for all n :: Nat
S (S Z)
defined quad
Nat -> Nat
defined data T
Cons A Nil
refuted  f x = x    [..]
[...]
[1]

# Inputs of several lines.
$ alike repl <<'END'
> isZero n = case n of
>     Z -> True
>     S k -> False
> isZero (plus 0
> 0)
> :{
> ev n = case n of { Z -> True; S k -> od k };
> od n = case n of { Z -> False; S k -> ev k };
> :}
> od 3 =
>   True
> END
defined isZero
True
defined ev
proved   od 3 = True

# No error ends the session, or loses a definition.
$ alike repl --memory 40 <<'END'
> k = 1
> let k = Nil Nil
> bad x = plsu x
> plus )
> :frob
> :quit now
> :load missing.hll
> foldl (\a b -> S a) Z (repeat Z)
> k
> plus (1
> END
defined k
<definition>:1:5: error: the constructor Nil takes 0 arguments, but is given 1
[...]
<definition>:1:9: error: the name plsu is not defined; did you mean plus?
[...]
<term>:1:6: error: unexpected ')'[..]
[...]
alike: error: unknown command ':frob'; :help lists them
alike: error: :quit takes nothing after it
alike: error: cannot read missing.hll: No such file or directory
alike: the memory limit of 40 MB ran out (see --memory)
S Z
<term>:1:[..]: error: [..]
[...]
[2]
$ alike repl missing.hll; alike repl -; alike repl -o out
alike: error: cannot read missing.hll: No such file or directory
alike: error: the repl reads standard input itself, so FILE cannot be '-'
alike: error: --output does not apply to repl
[2]

# A proved claim is a lemma.
$ alike repl --total <<'END' | grep -e '^proved' -e 'by the lemma (1)'
> times a b = times b a
> :explain times (length xs) b = times b (length xs)
> END
proved   times a b = times b a    for all finite, fully [..]
proved   times (length xs) b = times b (length xs)    [..]
  -- by the lemma (1) with a := length xs

# It lasts while the definitions that it reaches do, and a new definition serves the file's callers.
$ printf 'import Prelude\ninner n = n\nouter n = inner n\n' >a.hll
$ alike repl a.hll <<'END'
> outer n = n
> map id xs = xs
> let inner n = Z
> :lemmas
> :total outer n = n
> :undo
> outer 1
> END
proved   outer n = n    for all n :: a
proved   map id xs = xs    for all xs :: List a
defined inner
no longer a lemma: outer n = n
map id xs = xs
refuted  outer n = n    [..]
[...]
S Z
[1]

# :reload keeps the definitions, and all else if the file has an error. Each edit waits for an answer.
$ mkfifo answers
$ { echo 'mine n = outer n'; read -r <&3; echo 'mine n = n'; read -r <&3
>   echo 'outer = )' >a.hll; printf ':reload\nmine 1\n'; until [[ $REPLY == 'S Z' ]]; do read -r <&3; done
>   printf 'import Prelude\nouter n = S n\n' >a.hll; printf ':reload\nmine 1\n'; exec >&-; cat <&3 >/dev/null
> } 3<answers | alike repl a.hll 2>&1 | tee answers
defined mine
proved   mine n = n    for all n :: a
a.hll:1:9: error: [..]
[...]
S Z
no longer a lemma: mine n = n
loaded a.hll
S (S Z)
$ echo 'f = )' >b.hll; echo 'f = f' | alike repl b.hll
b.hll:1:5: error: [..]
[...]
alike: error: b.hll has errors; mend them, and :reload
[2]

# Haskell.
$ cat >M.hs <<'END'
> module M (twice) where
> rev :: [a] -> [a]
> rev [] = []
> rev (x:xs) = rev xs ++ [x]
> twice xs = rev (rev xs)
> END
$ alike repl M.hs <<'END'
> len :: [a] -> Int
> len [] = 0
> len (_:xs) = 1 + len xs
> len "abc"
> map id xs = xs
> rev [x] === [x]
> let rev xs = drop 1 xs
> twice "abc"
> oops x = nope x
> import Data.List (sort)
> let a <+> b = sort (a ++ b)
> "b" <+> "a"
> 1 :: Int
> END
defined len
3
proved   map id xs = xs    for all xs :: [a]
proved   rev [x] === [x]    [..]
defined rev
no longer a lemma: rev [x] === [x]
"c"
<definition>:1:10: error: nope is not in scope
   1 | oops x = nope x
     |          ^~~~
defined a <+> b
"ab"
1
[2]

# In a package an error in a definition is a warning, which must show under CPP too.
$ cp -r examples/package/. package; chmod -R u+w package; sed -i '1i {-# LANGUAGE CPP #-}\n#define A' package/src/SortedList.hs
$ echo 'bad x = x && ()' | alike repl package/src/SortedList.hs
<definition>:1:14: warning: this has type (), but type Bool is expected[..]
[...]
defined bad

# The other languages.
$ alike repl examples/tip/reverse.smt2 <<'END'
> (define-fun inc ((x Int)) Int
>   (+ x 1))
> (forall ((x Int)) (> (inc x) x))
> (define-fun inc ((x Int)) Int (- x 1))
> (inc 2)
> END
defined inc
proved   (> (inc x) x)    [..]
defined inc
no longer a lemma: (> (inc x) x)
1
$ printf 'tw f x = f (f x)\ntw = 2\nlet tw = 1\n:reduce tw f\n' | alike repl --lang lambda
defined tw
proved   tw = 2
  equality: beta-eta conversion
defined tw
no longer a lemma: tw = 2
(\f1. \x. f1 x) f
-> beta      \x. f x
$ printf '(define (k x y)\ny)\n(k 1 2)\n' | alike repl --lang scheme
defined k
2
$ printf 'W = S K K\nW u\n' | alike repl --lang ccl
defined W
u
$ printf 'toss = True ? False\nnot toss\n' | alike repl --lang curry
defined toss
False
True

# On a terminal.
$ python3 tests/cli/repl_terminal.py
an input of two lines
completion
Ctrl-C drops an input
Ctrl-C stops only the search
status 0
history from an earlier session
status 0
$ ls state/alike
history
