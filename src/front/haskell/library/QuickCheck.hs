-- A property is read as a sequent where its shape allows (resolve.c). Where it does not, as under
-- a case, these definitions make it a Boolean test.
module Test.QuickCheck where

infix 4 ===, =/=
infixr 1 .&&., .||.
infixr 0 ==>

type Property = Bool

newtype Fun a b = Fn (a -> b)

applyFun (Fn f) x = f x

property :: Bool -> Property
property p = p

x === y = x == y
x =/= y = x /= y
p ==> q = if p then q else True
p .&&. q = p && q
p .||. q = p || q
