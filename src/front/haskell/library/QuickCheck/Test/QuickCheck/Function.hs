module Test.QuickCheck.Function
  ( Fun (Fun, Fn), Function (function), (:->), pattern Fn2, pattern Fn3, apply, applyFun, applyFun2
  , applyFun3, functionBoundedEnum, functionEitherWith, functionIntegral, functionMap
  , functionMapWith, functionPairWith, functionRealFrac, functionShow, functionVoid
  ) where

import Base

newtype Fun a b = Fn (a -> b)

instance Functor (Fun a) where
  fmap f (Fn g) = Fn (f . g)

instance Show (Fun a b) where
  showsPrec = _unsupported "showing a function"

applyFun :: Fun a b -> a -> b
applyFun (Fn f) x = f x

apply :: Fun a b -> a -> b
apply (Fn f) x = f x

applyFun2 :: Fun (a, b) c -> a -> b -> c
applyFun2 (Fn f) x y = f (x, y)

applyFun3 :: Fun (a, b, c) d -> a -> b -> c -> d
applyFun3 (Fn f) x y z = f (x, y, z)

-- Its first field, the table that QuickCheck shows, is of no use to a property.
pattern Fun :: () -> (a -> b) -> Fun a b
pattern Fun table f <- (_withTable -> (table, f))

_withTable :: Fun a b -> ((), a -> b)
_withTable (Fn f) = ((), f)

pattern Fn2 :: (a -> b -> c) -> Fun (a, b) c
pattern Fn2 f <- (applyFun2 -> f)

pattern Fn3 :: (a -> b -> c -> d) -> Fun (a, b, c) d
pattern Fn3 f <- (applyFun3 -> f)

class Function a where
  function :: (a -> b) -> Fun a b
  function = _unsupported "a generator"
