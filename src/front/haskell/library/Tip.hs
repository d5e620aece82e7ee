-- The connectives of the Haskell sources of Tons of Inductive Problems; see QuickCheck.hs.
module Tip where

infix 3 ===, =/=
infixr 2 .&&.
infixr 1 .||.
infixr 0 ==>

type Equality a = Bool
type Prop a = Bool

bool :: Bool -> Bool
bool p = p

x === y = x == y
x =/= y = x /= y
p ==> q = if p then q else True
p .&&. q = p && q
p .||. q = p || q

-- What is not supported

exists, forAll, inline, neg, question :: Logic
