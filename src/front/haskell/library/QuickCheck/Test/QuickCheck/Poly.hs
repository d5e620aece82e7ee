-- Types that stand for any type. Their generators make only positive numbers.
module Test.QuickCheck.Poly
  ( A (A, unA), B (B, unB), C (C, unC), OrdA (OrdA, unOrdA), OrdB (OrdB, unOrdB)
  , OrdC (OrdC, unOrdC)
  ) where

import Base

newtype A = A {unA :: Integer} deriving (Eq)

instance Show A where
  showsPrec n (A x) = showsPrec n x

instance Invariant A where
  _valid (A x) = x > 0

newtype B = B {unB :: Integer} deriving (Eq)

instance Show B where
  showsPrec n (B x) = showsPrec n x

instance Invariant B where
  _valid (B x) = x > 0

newtype C = C {unC :: Integer} deriving (Eq)

instance Show C where
  showsPrec n (C x) = showsPrec n x

instance Invariant C where
  _valid (C x) = x > 0

newtype OrdA = OrdA {unOrdA :: Integer}
  deriving (Eq, Ord)
  deriving newtype (Num)

instance Show OrdA where
  showsPrec n (OrdA x) = showsPrec n x

instance Invariant OrdA where
  _valid (OrdA x) = x > 0

newtype OrdB = OrdB {unOrdB :: Integer}
  deriving (Eq, Ord)
  deriving newtype (Num)

instance Show OrdB where
  showsPrec n (OrdB x) = showsPrec n x

instance Invariant OrdB where
  _valid (OrdB x) = x > 0

newtype OrdC = OrdC {unOrdC :: Integer}
  deriving (Eq, Ord)
  deriving newtype (Num)

instance Show OrdC where
  showsPrec n (OrdC x) = showsPrec n x

instance Invariant OrdC where
  _valid (OrdC x) = x > 0
