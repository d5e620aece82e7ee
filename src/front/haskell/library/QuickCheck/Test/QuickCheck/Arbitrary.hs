module Test.QuickCheck.Arbitrary
  ( Arbitrary (arbitrary, shrink), Arbitrary1 (liftArbitrary, liftShrink)
  , Arbitrary2 (liftArbitrary2, liftShrink2), CoArbitrary (coarbitrary), applyArbitrary2
  , applyArbitrary3, applyArbitrary4, arbitrary1, arbitrary2, arbitraryASCIIChar
  , arbitraryBoundedEnum, arbitraryBoundedIntegral, arbitraryBoundedRandom, arbitraryPrintableChar
  , arbitrarySizedBoundedIntegral, arbitrarySizedFractional, arbitrarySizedIntegral
  , arbitrarySizedNatural, arbitraryUnicodeChar, coarbitraryEnum, coarbitraryIntegral
  , coarbitraryReal, coarbitraryShow, genericCoarbitrary, genericShrink, infiniteList, orderedList
  , recursivelyShrink, shrink1, shrink2, shrinkDecimal, shrinkIntegral, shrinkList, shrinkMap
  , shrinkMapBy, shrinkNothing, shrinkRealFrac, subterms, vector, (><)
  ) where

import Base hiding (Fixed)
import Control.Applicative (ZipList (ZipList))
import Data.Char (isPrint)
import Data.Int
import Data.IntMap (IntMap)
import qualified Data.IntMap as IntMap
import Data.IntSet (IntSet)
import qualified Data.IntSet as IntSet
import Data.List (sort)
import Data.Map (Map)
import qualified Data.Map as Map
import Data.Monoid (First (First), Last (Last), Product (Product), Sum (Sum))
import Data.Sequence (Seq)
import qualified Data.Sequence as Seq
import Data.Set (Set)
import qualified Data.Set as Set
import Data.Word
import Test.QuickCheck.Function
import Test.QuickCheck.Gen
import Test.QuickCheck.Gen.Internal (anything, bySize, described, flag)
import Test.QuickCheck.Modifiers
import Test.QuickCheck.Poly

class Arbitrary a where
  arbitrary :: Gen a
  shrink :: a -> [a]
  shrink _ = []

class Arbitrary1 f where
  liftArbitrary :: Gen a -> Gen (f a)
  liftShrink :: (a -> [a]) -> f a -> [f a]
  liftShrink _ _ = []

class CoArbitrary a where
  coarbitrary :: a -> Gen b -> Gen b
  coarbitrary = _unsupported "coarbitrary"

-- Shrinking has no part in what a property means, so it has only its types.
unshrunk :: a
unshrunk = _unsupported "QuickCheck's own way to shrink"

shrinkNothing :: a -> [a]
shrinkNothing _ = []

genericShrink :: a -> [a]
genericShrink = unshrunk

recursivelyShrink :: a -> [a]
recursivelyShrink = unshrunk

subterms :: a -> [a]
subterms = unshrunk

shrinkIntegral :: Integral a => a -> [a]
shrinkIntegral = unshrunk

shrinkList :: (a -> [a]) -> [a] -> [[a]]
shrinkList = unshrunk

shrinkMap :: Arbitrary a => (a -> b) -> (b -> a) -> b -> [b]
shrinkMap to from = shrinkMapBy to from shrink

shrinkMapBy :: (a -> b) -> (b -> a) -> (a -> [a]) -> b -> [b]
shrinkMapBy to from smaller x = map to (smaller (from x))

arbitrary1 :: (Arbitrary1 f, Arbitrary a) => Gen (f a)
arbitrary1 = liftArbitrary arbitrary

applyArbitrary2 :: (Arbitrary a, Arbitrary b) => (a -> b -> r) -> Gen r
applyArbitrary2 f = f <$> arbitrary <*> arbitrary

applyArbitrary3 :: (Arbitrary a, Arbitrary b, Arbitrary c) => (a -> b -> c -> r) -> Gen r
applyArbitrary3 f = applyArbitrary2 f <*> arbitrary

applyArbitrary4 :: (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d) => (a -> b -> c -> d -> r) -> Gen r
applyArbitrary4 f = applyArbitrary3 f <*> arbitrary

vector :: Arbitrary a => Int -> Gen [a]
vector n = vectorOf n arbitrary

orderedList :: (Ord a, Arbitrary a) => Gen [a]
orderedList = fmap sort arbitrary

-- Numbers and characters

fitting :: Integral a => Gen Integer -> Gen a
fitting g = fmap snd (fmap (\n -> (n, fromInteger n)) g `suchThat` (\(n, x) -> toInteger x == n))

upToSize :: Gen Integer
upToSize = bySize anything (\n -> chooseInteger (negate (toInteger n), toInteger n))

arbitrarySizedIntegral :: Integral a => Gen a
arbitrarySizedIntegral = described (fitting upToSize) (fmap fromInteger upToSize)

arbitrarySizedNatural :: Integral a => Gen a
arbitrarySizedNatural = described (fitting naturals) (fmap fromInteger naturals)
  where naturals = bySize (anything `suchThat` (0 <=)) (\n -> chooseInteger (0, toInteger n))

-- It gains at least a bit for every two sizes.
arbitrarySizedBoundedIntegral :: (Bounded a, Integral a) => Gen a
arbitrarySizedBoundedIntegral = described (sized (within minBound maxBound)) anything
  where
    within :: Integral b => b -> b -> Int -> Gen b
    within low high n = fmap fromInteger (chooseInteger (max (toInteger low) (negate reach), min (toInteger high) reach))
      where reach = 2 ^ (toInteger n `div` 2) - 1

arbitraryBoundedIntegral :: (Bounded a, Integral a) => Gen a
arbitraryBoundedIntegral = chooseBoundedIntegral (minBound, maxBound)

arbitraryBoundedEnum :: (Bounded a, Enum a) => Gen a
arbitraryBoundedEnum = chooseEnum (minBound, maxBound)

-- The least choice gives a letter, which reads better than a control character.
arbitraryASCIIChar :: Gen Char
arbitraryASCIIChar = described (fmap character (chooseInteger (negate 127, 127))) (chooseEnum ('\0', '\127'))
  where character n = MkChar (if 0 <= n && n < 9 then 97 + n else if n < 0 then negate n - 1 else n)

-- QuickCheck makes every character that is assigned, as the printable ones are.
arbitraryUnicodeChar :: Gen Char
arbitraryUnicodeChar = described (flag >>= \b -> if b then wide else arbitraryASCIIChar) anything
  where wide = chooseEnum ('\160', maxBound) `suchThat` isPrint

arbitraryPrintableChar :: Gen Char
arbitraryPrintableChar = arbitraryUnicodeChar `suchThat` isPrint

-- Instances

instance Arbitrary () where
  arbitrary = pure ()

instance Arbitrary Bool where
  arbitrary = flag
  shrink = unshrunk

instance Arbitrary Ordering where
  arbitrary = described (elements [LT, EQ, GT]) anything
  shrink = unshrunk

instance Arbitrary Char where
  arbitrary = arbitraryUnicodeChar
  shrink = unshrunk

instance Arbitrary Integer where
  arbitrary = arbitrarySizedIntegral
  shrink = unshrunk

instance Arbitrary Int where
  arbitrary = arbitrarySizedIntegral
  shrink = unshrunk

instance Arbitrary Word where
  arbitrary = arbitrarySizedNatural
  shrink = unshrunk

instance Arbitrary Int8 where
  arbitrary = arbitrarySizedBoundedIntegral
  shrink = unshrunk

instance Arbitrary Int16 where
  arbitrary = arbitrarySizedBoundedIntegral
  shrink = unshrunk

instance Arbitrary Int32 where
  arbitrary = arbitrarySizedBoundedIntegral
  shrink = unshrunk

instance Arbitrary Int64 where
  arbitrary = arbitrarySizedBoundedIntegral
  shrink = unshrunk

instance Arbitrary Word8 where
  arbitrary = arbitrarySizedBoundedIntegral
  shrink = unshrunk

instance Arbitrary Word16 where
  arbitrary = arbitrarySizedBoundedIntegral
  shrink = unshrunk

instance Arbitrary Word32 where
  arbitrary = arbitrarySizedBoundedIntegral
  shrink = unshrunk

instance Arbitrary Word64 where
  arbitrary = arbitrarySizedBoundedIntegral
  shrink = unshrunk

instance Arbitrary1 [] where
  liftArbitrary g = listOf g
  liftShrink = unshrunk

instance Arbitrary1 Maybe where
  liftArbitrary g = flag >>= \b -> if b then fmap Just g else pure Nothing
  liftShrink = unshrunk

instance Arbitrary a => Arbitrary [a] where
  arbitrary = arbitrary1
  shrink = unshrunk

instance Arbitrary a => Arbitrary (Maybe a) where
  arbitrary = arbitrary1
  shrink = unshrunk

instance (Arbitrary a, Arbitrary b) => Arbitrary (Either a b) where
  arbitrary = flag >>= \b -> if b then fmap Right arbitrary else fmap Left arbitrary
  shrink = unshrunk

instance (Arbitrary a, Arbitrary b) => Arbitrary (a, b) where
  arbitrary = applyArbitrary2 (,)
  shrink = unshrunk

instance (Arbitrary a, Arbitrary b, Arbitrary c) => Arbitrary (a, b, c) where
  arbitrary = applyArbitrary3 (,,)
  shrink = unshrunk

instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d) => Arbitrary (a, b, c, d) where
  arbitrary = applyArbitrary4 (,,,)
  shrink = unshrunk

instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d, Arbitrary e) => Arbitrary (a, b, c, d, e) where
  arbitrary = applyArbitrary4 (,,,,) <*> arbitrary
  shrink = unshrunk

-- Whatever coarbitrary tells apart, a constant function can come up.
instance Arbitrary b => Arbitrary (a -> b) where
  arbitrary = described (fmap const arbitrary) anything

instance Arbitrary b => Arbitrary (Fun a b) where
  arbitrary = fmap Fn arbitrary
  shrink = unshrunk

instance (Ord a, Arbitrary a) => Arbitrary (Set a) where
  arbitrary = fmap Set.fromList arbitrary
  shrink = unshrunk

instance (Ord k, Arbitrary k, Arbitrary a) => Arbitrary (Map k a) where
  arbitrary = fmap Map.fromList arbitrary
  shrink = unshrunk

instance Arbitrary IntSet where
  arbitrary = fmap IntSet.fromList arbitrary
  shrink = unshrunk

instance Arbitrary a => Arbitrary (IntMap a) where
  arbitrary = fmap IntMap.fromList arbitrary
  shrink = unshrunk

instance Arbitrary a => Arbitrary (Seq a) where
  arbitrary = fmap Seq.fromList arbitrary
  shrink = unshrunk

instance Arbitrary a => Arbitrary (ZipList a) where
  arbitrary = fmap ZipList arbitrary
  shrink = unshrunk

instance Arbitrary a => Arbitrary (Identity a) where
  arbitrary = fmap Identity arbitrary
  shrink = unshrunk

instance Arbitrary a => Arbitrary (Dual a) where
  arbitrary = fmap Dual arbitrary
  shrink = unshrunk

instance Arbitrary a => Arbitrary (Sum a) where
  arbitrary = fmap Sum arbitrary
  shrink = unshrunk

instance Arbitrary a => Arbitrary (Product a) where
  arbitrary = fmap Product arbitrary
  shrink = unshrunk

instance Arbitrary a => Arbitrary (First a) where
  arbitrary = fmap First arbitrary
  shrink = unshrunk

instance Arbitrary a => Arbitrary (Last a) where
  arbitrary = fmap Last arbitrary
  shrink = unshrunk

instance Arbitrary a => Arbitrary (Blind a) where
  arbitrary = fmap Blind arbitrary
  shrink = unshrunk

instance Arbitrary a => Arbitrary (Fixed a) where
  arbitrary = fmap Fixed arbitrary
  shrink = unshrunk

instance Arbitrary a => Arbitrary (Const a b) where
  arbitrary = fmap Const arbitrary
  shrink = unshrunk

instance Arbitrary a => Arbitrary (Endo a) where
  arbitrary = fmap Endo arbitrary
  shrink = unshrunk

instance Arbitrary All where
  arbitrary = fmap All arbitrary
  shrink = unshrunk

instance Arbitrary Any where
  arbitrary = fmap Any arbitrary
  shrink = unshrunk

instance (Num a, Ord a, Arbitrary a) => Arbitrary (Positive a) where
  arbitrary = fmap Positive (fmap abs arbitrary `suchThat` (> 0))
  shrink = unshrunk

instance (Num a, Ord a, Arbitrary a) => Arbitrary (NonNegative a) where
  arbitrary = fmap NonNegative (fmap abs arbitrary `suchThat` (>= 0))
  shrink = unshrunk

instance (Num a, Ord a, Arbitrary a) => Arbitrary (Negative a) where
  arbitrary = fmap Negative (arbitrary `suchThat` (< 0))
  shrink = unshrunk

instance (Num a, Ord a, Arbitrary a) => Arbitrary (NonPositive a) where
  arbitrary = fmap NonPositive (arbitrary `suchThat` (<= 0))
  shrink = unshrunk

instance (Num a, Eq a, Arbitrary a) => Arbitrary (NonZero a) where
  arbitrary = fmap NonZero (arbitrary `suchThat` (/= 0))
  shrink = unshrunk

instance Arbitrary a => Arbitrary (NonEmptyList a) where
  arbitrary = fmap NonEmpty (listOf1 arbitrary)
  shrink = unshrunk

instance (Ord a, Arbitrary a) => Arbitrary (OrderedList a) where
  arbitrary = fmap Ordered orderedList
  shrink = unshrunk

instance (Ord a, Arbitrary a) => Arbitrary (SortedList a) where
  arbitrary = fmap Sorted orderedList
  shrink = unshrunk

instance Integral a => Arbitrary (Small a) where
  arbitrary = fmap Small arbitrarySizedIntegral
  shrink = unshrunk

instance (Integral a, Bounded a) => Arbitrary (Large a) where
  arbitrary = fmap Large arbitrarySizedBoundedIntegral
  shrink = unshrunk

instance Arbitrary ASCIIString where
  arbitrary = fmap ASCIIString (listOf arbitraryASCIIChar)
  shrink = unshrunk

instance Arbitrary PrintableString where
  arbitrary = fmap PrintableString (listOf arbitraryPrintableChar)
  shrink = unshrunk

instance Arbitrary a => Arbitrary (Shrink2 a) where
  arbitrary = fmap Shrink2 arbitrary
  shrink = unshrunk

instance Arbitrary a => Arbitrary (Smart a) where
  arbitrary = fmap (Smart 0) arbitrary
  shrink = unshrunk

positive :: Gen Integer
positive = fmap (\n -> abs n + 1) arbitrary

instance Arbitrary A where
  arbitrary = fmap A positive
  shrink = unshrunk

instance Arbitrary B where
  arbitrary = fmap B positive
  shrink = unshrunk

instance Arbitrary C where
  arbitrary = fmap C positive
  shrink = unshrunk

instance Arbitrary OrdA where
  arbitrary = fmap OrdA positive
  shrink = unshrunk

instance Arbitrary OrdB where
  arbitrary = fmap OrdB positive
  shrink = unshrunk

instance Arbitrary OrdC where
  arbitrary = fmap OrdC positive
  shrink = unshrunk
