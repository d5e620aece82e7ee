module Numeric.Natural (Natural) where

import Base

newtype Natural = MkNatural Integer deriving newtype (Eq, Ord, Real, Integral)

instance Invariant Natural where
  _valid (MkNatural n) = n >= 0

_natural :: Integer -> Natural
_natural n | n >= 0 = MkNatural n

instance Show Natural where
  showsPrec level (MkNatural n) = showsPrec (if n < 18446744073709551616 then 0 else level) n

instance Num Natural where
  MkNatural m + MkNatural n = MkNatural (m + n)
  MkNatural m - MkNatural n = _natural (m - n)
  MkNatural m * MkNatural n = MkNatural (if m == 0 then 0 else m * n)
  negate (MkNatural n) = _natural (negate n)
  abs n = n
  signum (MkNatural n) = MkNatural (signum n)
  fromInteger n = _natural n
  _sum [] = MkNatural 0
  _sum (n : ns) = n + _sum ns
  _power (MkNatural m) n = MkNatural (_power m n)

instance Enum Natural where
  succ (MkNatural n) = MkNatural (n + 1)
  pred (MkNatural n) = _natural (n - 1)
  toEnum n = _natural (toInteger n)
  fromEnum (MkNatural n) = MkInt (_checked n)
  enumFrom (MkNatural m) = map MkNatural (enumFrom m)
  enumFromTo (MkNatural m) (MkNatural n) = map MkNatural (enumFromTo m n)
  enumFromThen (MkNatural m) (MkNatural n) =
    map MkNatural (if m <= n then enumFromThen m n else enumFromThenTo m n 0)
  enumFromThenTo (MkNatural m) (MkNatural n) (MkNatural end) =
    map MkNatural (enumFromThenTo m n end)
