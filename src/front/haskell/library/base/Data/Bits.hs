-- Bits, by arithmetic in two's complement. What depends on the width goes through _narrow.
module Data.Bits
  ( Bits ((.&.), (.|.), bit, bitSize, bitSizeMaybe, clearBit, complement, complementBit, isSigned
      , popCount, rotate, rotateL, rotateR, setBit, shift, shiftL, shiftR, testBit, unsafeShiftL
      , unsafeShiftR, xor, zeroBits)
  , FiniteBits (countLeadingZeros, countTrailingZeros, finiteBitSize), bitDefault, popCountDefault
  , testBitDefault, toIntegralSized
  ) where

import Base
import Data.Int
import Data.Word

infixl 8 `shift`, `rotate`, `shiftL`, `shiftR`, `rotateL`, `rotateR`, `unsafeShiftL`, `unsafeShiftR`
infixl 7 .&.
infixl 6 `xor`
infixl 5 .|.

class Eq a => Bits a where
  (.&.) :: a -> a -> a
  (.|.) :: a -> a -> a
  xor :: a -> a -> a
  complement :: a -> a
  shift :: a -> Int -> a
  rotate :: a -> Int -> a
  zeroBits :: a
  bit :: Int -> a
  setBit :: a -> Int -> a
  clearBit :: a -> Int -> a
  complementBit :: a -> Int -> a
  testBit :: a -> Int -> Bool
  bitSizeMaybe :: a -> Maybe Int
  bitSize :: a -> Int
  isSigned :: a -> Bool
  shiftL :: a -> Int -> a
  unsafeShiftL :: a -> Int -> a
  shiftR :: a -> Int -> a
  unsafeShiftR :: a -> Int -> a
  rotateL :: a -> Int -> a
  rotateR :: a -> Int -> a
  popCount :: a -> Int
  shift x n = if n < 0 then shiftR x (negate n) else if n > 0 then shiftL x n else x
  rotate x n = if n < 0 then rotateR x (negate n) else if n > 0 then rotateL x n else x
  zeroBits = clearBit (bit 0) 0
  setBit x n = x .|. bit n
  clearBit x n = x .&. complement (bit n)
  complementBit x n = xor x (bit n)
  bitSize x = _present (bitSizeMaybe x)
  shiftL x n = shift x n
  unsafeShiftL x n = shiftL x n
  shiftR x n = shift x (negate n)
  unsafeShiftR x n = shiftR x n
  rotateL x n = rotate x n
  rotateR x n = rotate x (negate n)

class Bits a => FiniteBits a where
  finiteBitSize :: a -> Int
  countLeadingZeros :: a -> Int
  countTrailingZeros :: a -> Int
  countLeadingZeros x = length (takeWhile (not . testBit x) (reverse [0 .. finiteBitSize x - 1]))
  countTrailingZeros x = length (takeWhile (not . testBit x) [0 .. finiteBitSize x - 1])

bitDefault :: (Bits a, Num a) => Int -> a
bitDefault n = shiftL 1 n

testBitDefault :: (Bits a, Num a) => a -> Int -> Bool
testBitDefault x n = x .&. bit n /= 0

popCountDefault :: (Bits a, Num a) => a -> Int
popCountDefault x = if x == 0 then 0 else _next (popCountDefault (x .&. (x - 1)))

instance Bits Bool where
  a .&. b = a && b
  a .|. b = a || b
  xor a b = a /= b
  complement b = not b
  shift b n = n == 0 && b
  rotate b _ = b
  bit n = n == 0
  testBit b n = n == 0 && b
  bitSizeMaybe _ = Just 1
  isSigned _ = False
  popCount b = if b then 1 else 0

instance FiniteBits Bool where
  finiteBitSize _ = 1

-- 0 and -1 are the numbers whose bits are all alike.
_both :: Integer -> Integer -> Integer
_both m n
  | m == 0 || n == negate 1 = m
  | n == 0 || m == negate 1 = n
  | otherwise = 2 * _both (m `div` 2) (n `div` 2) + (m `mod` 2) * (n `mod` 2)

_ones :: Integer -> Int
_ones n = if n == 0 then 0 else if even n then _ones (n `div` 2) else _next (_ones (n `div` 2))

_doubled :: Integer -> Int -> Integer
_doubled m n | n >= 0 = m * 2 ^ n

_halved :: Integer -> Int -> Integer
_halved m n | n >= 0 = m `div` 2 ^ n

instance Bits Integer where
  m .&. n = _both m n
  m .|. n = if m == negate 1 then m else m + n - _both m n
  xor m n = m + n - 2 * _both m n
  complement n = negate n - 1
  shift m n = if n >= 0 then _doubled m n else _halved m (negate n)
  shiftL m n = _doubled m n
  shiftR m n = _halved m n
  rotate m n = shift m n
  zeroBits = 0
  bit n = _doubled 1 n
  testBit m n = if n < 0 then m < 0 else odd (_halved m n)
  bitSizeMaybe _ = Nothing
  isSigned _ = True
  popCount n = if n < 0 then negate (_ones (negate n)) else _ones n

-- The bits as a number that is not negative.
_unsigned :: Fixed w -> Integer
_unsigned x = toInteger (x + 0) `mod` (2 * _half x)

-- The number that has the lowest of these bits. It does not look at its first argument.
_fromBits :: Fixed w -> Integer -> Fixed w
_fromBits x n = _narrow ((n + offset) `mod` (2 * _half x) - offset)
  where offset = if _signed x then _half x else 0

instance Bits (Fixed w) where
  Fixed m .&. Fixed !n = _narrow (m .&. n)
  Fixed m .|. Fixed !n = _narrow (m .|. n)
  xor (Fixed m) (Fixed n) = _narrow (xor m n)
  complement x@(Fixed n) = _narrow (if _signed x then complement n else 2 * _half x - 1 - n)
  shift x n = if n >= 0 then shiftL x n else shiftR x (negate n)
  shiftL x@(Fixed m) n = _narrow (_doubled m (if _exact then min n (finiteBitSize x) else n))
  shiftR x@(Fixed m) n = _narrow (_halved m (if _exact then min n (finiteBitSize x) else n))
  unsafeShiftL = _unsupported "a shift that does not check its distance"
  unsafeShiftR = _unsupported "a shift that does not check its distance"
  rotate x n = if by == 0 then x else _fromBits x (moved + moved `div` (2 * _half x))
    where
      by = n `mod` finiteBitSize x
      moved = _doubled (_unsigned x) by
  zeroBits = 0
  bit n = shiftL 1 n
  testBit x n = x .&. bit n /= 0
  bitSizeMaybe x = Just (finiteBitSize x)
  isSigned x = _signed x
  popCount x = _ones (_unsigned x)

instance FiniteBits (Fixed w) where
  finiteBitSize x = MkInt (Fixed (_bits x))

deriving newtype instance Bits Int
deriving newtype instance Bits Int8
deriving newtype instance Bits Int16
deriving newtype instance Bits Int32
deriving newtype instance Bits Int64
deriving newtype instance Bits Word
deriving newtype instance Bits Word8
deriving newtype instance Bits Word16
deriving newtype instance Bits Word32
deriving newtype instance Bits Word64
deriving newtype instance FiniteBits Int
deriving newtype instance FiniteBits Int8
deriving newtype instance FiniteBits Int16
deriving newtype instance FiniteBits Int32
deriving newtype instance FiniteBits Int64
deriving newtype instance FiniteBits Word
deriving newtype instance FiniteBits Word8
deriving newtype instance FiniteBits Word16
deriving newtype instance FiniteBits Word32
deriving newtype instance FiniteBits Word64
