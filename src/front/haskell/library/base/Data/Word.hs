module Data.Word
  ( Word, Word16, Word32, Word64, Word8, bitReverse16, bitReverse32, bitReverse64, bitReverse8
  , byteSwap16, byteSwap32, byteSwap64
  ) where

import Base

newtype Word8 = MkWord8 (Fixed Unsigned8)
  deriving newtype (Eq, Ord, Show, Bounded, Enum, Num, Real, Integral)
newtype Word16 = MkWord16 (Fixed Unsigned16)
  deriving newtype (Eq, Ord, Show, Bounded, Enum, Num, Real, Integral)
newtype Word32 = MkWord32 (Fixed Unsigned32)
  deriving newtype (Eq, Ord, Show, Bounded, Enum, Num, Real, Integral)
newtype Word64 = MkWord64 (Fixed Unsigned64)
  deriving newtype (Eq, Ord, Show, Bounded, Enum, Num, Real, Integral)
