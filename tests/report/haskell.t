# Names that Haskell reserves, a function inside data, a missing branch and a local loop.
$ cat >source.hll <<'EOF'
> data Nat = Z | S Nat;
> data List a = Nil | Cons a (List a);
> data Show a = Show (a -> a);
> then (Show (\n -> S n)) (type xs (letrec if = Cons Z if in if))
> where
> type = \do class -> case do of { Nil -> Nil; Cons x xs -> case class of { Cons y ys -> Cons x (Cons y (type xs ys)); }; };
> then = \s goal -> case goal of { Nil -> Nil; Cons ä as -> case s of { Show f -> Cons (f ä) (then s as); }; };
> EOF
$ alike supercompile source.hll --emit haskell -o Residual.hs; grep -E '^(data|goal ::)' Residual.hs
data Nat = Z | S Nat deriving Prelude.Show
data List a = Nil | Cons a (List a) deriving Prelude.Show
data Show a = Show (a -> a)
goal :: List Nat -> List Nat

# With a budget of one step the program stays as it was written.
$ alike supercompile source.hll --emit haskell --budget 1 | sed 's/^module Residual/module Source/' >Source.hs
alike: warning: --budget ran out: the program is correct, but only partly supercompiled
$ grep -c '^type1 ::' Source.hs
1

$ require ghc
$ cat >Main.hs <<'EOF'
> import qualified Residual as R
> import qualified Source as S
> main = do
>   print (S.goal (S.Cons (S.S S.Z) S.Nil))
>   print (R.goal (R.Cons (R.S R.Z) R.Nil))
>   print (case S.goal (S.Cons undefined undefined) of S.Cons _ (S.Cons y _) -> y)
>   print (case R.goal (R.Cons undefined undefined) of R.Cons _ (R.Cons y _) -> y)
> EOF
$ ghc -w -e main Main.hs
Cons (S (S Z)) (Cons (S Z) Nil)
Cons (S (S Z)) (Cons (S Z) Nil)
S Z
S Z
$ alike eval source.hll '(\xs -> then (Show S) (type xs (letrec z = Cons Z z in z))) (Cons 1 Nil)'
Cons (S (S Z)) (Cons (S Z) Nil)

# Integers and their truth values are the Prelude's.
$ echo 'import Integer; f n = case intLess n -1 of { True -> intDiv n +2; False -> +0; }' >half.hll
$ alike supercompile half.hll 'f n' --emit haskell >Half.hs && ghc -w -e 'goal (-7)' Half.hs
-4
