-- CurryCheck's properties. lower/property.c reads the combinators that have only a signature.
module Test.Prop
  ( Prop, (==>), (-=-), (<~>), (~>), (<~), (<~~>), (<=>), is, isAlways, isEventually
  , always, eventually, uniquely, failing, successful, deterministic, solutionOf
  , label, trivial, classify, collect, collectAs
  -- Unsupported:
  , PropIO, returns, sameReturns, toError, toIOError, (#), (#<), (#>), for, forAll, forValues, test
  , valuesOf
  ) where

import Prelude

infix 1 -=-, <~>, ~>, <~, <~~>, <=>, `is`, `isAlways`, `isEventually`, `trivial`
infixr 0 ==>

data Prop

(==>) :: Bool -> Prop -> Prop
(-=-), (<~>), (~>), (<~), (<~~>), (<=>) :: a -> a -> Prop
is, isAlways, isEventually :: a -> (a -> Bool) -> Prop

always test = test <~ True
eventually test = test ~> True
uniquely test = test -=- True
failing x = x <~ failed
successful x = x `isEventually` const True
deterministic x = x `is` const True
solutionOf test = test x &> x where x free

label :: String -> Prop -> Prop
label _ property = property
trivial :: Bool -> Prop -> Prop
trivial _ property = property
classify :: Bool -> String -> Prop -> Prop
classify _ _ property = property
collect :: a -> Prop -> Prop
collect _ property = property
collectAs :: String -> a -> Prop -> Prop
collectAs _ _ property = property
