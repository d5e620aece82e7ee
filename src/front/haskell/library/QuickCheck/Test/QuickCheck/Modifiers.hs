-- A property assumes the invariant of an argument whose type is one of these.
module Test.QuickCheck.Modifiers
  ( ASCIIString (ASCIIString, getASCIIString), Blind (Blind, getBlind), Fixed (Fixed, getFixed)
  , InfiniteList (InfiniteList, getInfiniteList, infiniteListInternalData), Large (Large, getLarge)
  , Negative (Negative, getNegative), NonEmptyList (NonEmpty, getNonEmpty)
  , NonNegative (NonNegative, getNonNegative), NonPositive (NonPositive, getNonPositive)
  , NonZero (NonZero, getNonZero), OrderedList (Ordered, getOrdered)
  , Positive (Positive, getPositive), PrintableString (PrintableString, getPrintableString)
  , Shrink2 (Shrink2, getShrink2), ShrinkState (shrinkInit, shrinkState), Shrinking (Shrinking)
  , Small (Small, getSmall), Smart (Smart), SortedList (Sorted, getSorted)
  , UnicodeString (UnicodeString, getUnicodeString)
  ) where

import Base hiding (Fixed)
import Data.Char (isPrint)

newtype Positive a = Positive {getPositive :: a} deriving (Eq, Ord, Show, Functor)
newtype Negative a = Negative {getNegative :: a} deriving (Eq, Ord, Show, Functor)
newtype NonNegative a = NonNegative {getNonNegative :: a} deriving (Eq, Ord, Show, Functor)
newtype NonPositive a = NonPositive {getNonPositive :: a} deriving (Eq, Ord, Show, Functor)
newtype NonZero a = NonZero {getNonZero :: a} deriving (Eq, Ord, Show, Functor)
newtype NonEmptyList a = NonEmpty {getNonEmpty :: [a]} deriving (Eq, Ord, Show, Functor)
newtype OrderedList a = Ordered {getOrdered :: [a]} deriving (Eq, Ord, Show, Functor)
newtype SortedList a = Sorted {getSorted :: [a]} deriving (Eq, Ord, Show, Functor)
newtype ASCIIString = ASCIIString {getASCIIString :: String} deriving (Eq, Ord, Show)
newtype PrintableString = PrintableString {getPrintableString :: String} deriving (Eq, Ord, Show)

newtype Small a = Small {getSmall :: a}
  deriving (Eq, Ord, Show, Functor)
  deriving newtype (Enum, Num, Real, Integral)

newtype Large a = Large {getLarge :: a}
  deriving (Eq, Ord, Show, Functor)
  deriving newtype (Enum, Num, Real, Integral)

newtype Fixed a = Fixed {getFixed :: a} deriving (Eq, Ord, Show, Functor)
newtype Blind a = Blind {getBlind :: a} deriving (Eq, Ord, Functor)

newtype Shrink2 a = Shrink2 {getShrink2 :: a}
  deriving (Eq, Ord, Show, Functor)
  deriving newtype (Enum, Num, Real, Integral)

data Smart a = Smart Int a deriving (Functor)

instance Show a => Show (Smart a) where
  showsPrec n (Smart _ x) = showsPrec n x

instance Show (Blind a) where
  show _ = "(*)"

instance (Num a, Ord a) => Invariant (Positive a) where
  _valid (Positive n) = n > 0

instance (Num a, Ord a) => Invariant (Negative a) where
  _valid (Negative n) = n < 0

instance (Num a, Ord a) => Invariant (NonNegative a) where
  _valid (NonNegative n) = n >= 0

instance (Num a, Ord a) => Invariant (NonPositive a) where
  _valid (NonPositive n) = n <= 0

instance (Num a, Eq a) => Invariant (NonZero a) where
  _valid (NonZero n) = n /= 0

instance Invariant (NonEmptyList a) where
  _valid (NonEmpty xs) = not (null xs)

instance Ord a => Invariant (OrderedList a) where
  _valid (Ordered xs) = _ordered xs

instance Ord a => Invariant (SortedList a) where
  _valid (Sorted xs) = _ordered xs

instance Invariant ASCIIString where
  _valid (ASCIIString text) = all (<= '\DEL') text

instance Invariant PrintableString where
  _valid (PrintableString text) = all isPrint text

-- Only shrinking, which follows a failure, changes the number.
instance Invariant (Smart a) where
  _valid (Smart n _) = n == 0

_ordered :: Ord a => [a] -> Bool
_ordered (x : y : rest) = x <= y && _ordered (y : rest)
_ordered _ = True
