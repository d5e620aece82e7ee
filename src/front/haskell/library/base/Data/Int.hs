module Data.Int (Int, Int16, Int32, Int64, Int8) where

import Base

newtype Int8 = MkInt8 (Fixed Signed8)
  deriving newtype (Eq, Ord, Show, Bounded, Enum, Num, Real, Integral)
newtype Int16 = MkInt16 (Fixed Signed16)
  deriving newtype (Eq, Ord, Show, Bounded, Enum, Num, Real, Integral)
newtype Int32 = MkInt32 (Fixed Signed32)
  deriving newtype (Eq, Ord, Show, Bounded, Enum, Num, Real, Integral)
newtype Int64 = MkInt64 (Fixed Signed64)
  deriving newtype (Eq, Ord, Show, Bounded, Enum, Num, Real, Integral)
