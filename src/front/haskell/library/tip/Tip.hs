-- The connectives of the Haskell sources of Tons of Inductive Problems, as Boolean tests.
module Tip
  ( Equality, Prop, bool, exists, forAll, inline, neg, question, (.&&.), (.||.), (=/=), (===), (==>)
  ) where

import Base

infix 3 ===, =/=
infixr 2 .&&.
infixr 1 .||.
infixr 0 ==>

type Equality a = Bool
type Prop a = Bool

bool :: Bool -> Bool
bool p = p

(===) :: Eq a => a -> a -> Bool
x === y = x == y

(=/=) :: Eq a => a -> a -> Bool
x =/= y = x /= y

(==>) :: Bool -> Bool -> Bool
p ==> q = if p then q else True

(.&&.) :: Bool -> Bool -> Bool
p .&&. q = p && q

(.||.) :: Bool -> Bool -> Bool
p .||. q = p || q
