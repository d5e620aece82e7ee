module Test.QuickCheck.Gen
  ( Gen (MkGen, unGen), choose, chooseAny, chooseBoundedIntegral, chooseEnum, chooseInt, chooseInt64
  , chooseInteger, chooseUpTo, chooseWord64, elements, frequency, generate, getSize, growingElements
  , infiniteListOf, listOf, listOf1, oneof, resize, sample, sample', scale, shuffle, sized
  , sublistOf, suchThat, suchThatMap, suchThatMaybe, variant, vectorOf
  ) where

import Base
import Data.Int
import Data.Word
import Test.QuickCheck.Gen.Internal

-- Sizes

sized :: (Int -> Gen a) -> Gen a
sized f = bySize (bind (such anything (0 <=)) f) f

getSize :: Gen Int
getSize = sized unit

resize :: Int -> Gen a -> Gen a
resize n g = described (if n < 0 then undefined else atSize n g) (atSize n g)

scale :: (Int -> Int) -> Gen a -> Gen a
scale f g = sized (\n -> resize (f n) g)

variant :: Integral n => n -> Gen a -> Gen a
variant _ g = g

-- Ranges. The bounds may come in either order.

class Random a where
  _choose :: (a, a) -> Gen a

instance Random Integer where
  _choose range = integralIn range

instance Random Int where
  _choose range = integralIn range

instance Random Int8 where
  _choose range = integralIn range

instance Random Int16 where
  _choose range = integralIn range

instance Random Int32 where
  _choose range = integralIn range

instance Random Int64 where
  _choose range = integralIn range

instance Random Word where
  _choose range = integralIn range

instance Random Word8 where
  _choose range = integralIn range

instance Random Word16 where
  _choose range = integralIn range

instance Random Word32 where
  _choose range = integralIn range

instance Random Word64 where
  _choose range = integralIn range

instance Random Bool where
  _choose range = chooseEnum range

instance Random Char where
  _choose range = chooseEnum range

choose :: Random a => (a, a) -> Gen a
choose range = _choose range

chooseAny :: (Random a, Bounded a) => Gen a
chooseAny = choose (minBound, maxBound)

integralIn :: Integral a => (a, a) -> Gen a
integralIn (m, n) = fmap fromInteger (chooseInteger (toInteger m, toInteger n))

chooseInteger :: (Integer, Integer) -> Gen Integer
chooseInteger (m, n) =
  described (if m <= n then between m n else between n m)
    (such anything (\k -> if m <= n then m <= k && k <= n else n <= k && k <= m))

chooseInt :: (Int, Int) -> Gen Int
chooseInt range = integralIn range

chooseInt64 :: (Int64, Int64) -> Gen Int64
chooseInt64 range = integralIn range

chooseWord64 :: (Word64, Word64) -> Gen Word64
chooseWord64 range = integralIn range

chooseUpTo :: Word64 -> Gen Word64
chooseUpTo n = integralIn (0, n)

chooseBoundedIntegral :: (Bounded a, Integral a) => (a, a) -> Gen a
chooseBoundedIntegral range = integralIn range

chooseEnum :: Enum a => (a, a) -> Gen a
chooseEnum (x, y) = fmap toEnum (chooseInt (fromEnum x, fromEnum y))

-- Conditions

suchThat :: Gen a -> (a -> Bool) -> Gen a
suchThat g p = such g p

suchThatMap :: Gen a -> (a -> Maybe b) -> Gen b
suchThatMap g f = fmap (maybe undefined id) (such (fmap f g) (maybe False (const True)))

-- It gives up after a try at each size up to twice its own.
suchThatMaybe :: Gen a -> (a -> Bool) -> Gen (Maybe a)
suchThatMaybe g p = described (sized (\n -> try n (2 * n))) (anyOf [unit Nothing, fmap Just (such g p)])
  where
    try size most
      | size > most = unit Nothing
      | otherwise = bind (atSize size g) (\x -> if p x then unit (Just x) else try (size + 1) most)

-- Alternatives

-- With nothing to pick from, the value is undefined, which matters only if it is used.
pick :: [Gen a] -> Gen a
pick [] = unit undefined
pick gs = bind (between 0 (toInteger (length gs) - 1)) (\n -> gs !! MkInt (Fixed n))

oneof :: [Gen a] -> Gen a
oneof gs = described (pick gs) (anyOf gs)

frequency :: [(Int, Gen a)] -> Gen a
frequency weighted = described (pick likely) (anyOf (map snd weighted))
  where likely = if any ((< 0) . fst) weighted then [] else [g | (weight, g) <- weighted, weight > 0]

elements :: [a] -> Gen a
elements xs = described (pick (map unit xs)) (fmap (\place -> itemAt place xs) anything)

-- QuickCheck goes by logarithms. From size 34 on it offers them all, and it always offers the first.
growingElements :: [a] -> Gen a
growingElements xs = described (sized (\n -> elements (if n < 34 then take 1 xs else xs))) (elements xs)

-- Lists

listOf :: Gen a -> Gen [a]
listOf g = bySize (anyListOf g) (\n -> described (upTo n g) (such (anyListOf g) (\xs -> length xs <= n)))

listOf1 :: Gen a -> Gen [a]
listOf1 g = bind g (\x -> fmap (x :) (bySize (anyListOf g) rest))
  where rest n = described (upTo (n - 1) g) (such (anyListOf g) (\xs -> length xs < max 1 n))

vectorOf :: Int -> Gen a -> Gen [a]
vectorOf n g = described (exactly n g) (such (anyListOf g) (\xs -> length xs == max 0 n))

sublistOf :: [a] -> Gen [a]
sublistOf xs = fmap (\kept -> select kept xs) (described (exactly (length xs) flag) anything)

shuffle :: [a] -> Gen [a]
shuffle xs = fmap (\places -> scatter places xs) (described (exactly (length xs) place) anything)
  where place = bind flag (\b -> if b then fmap After place else unit Here)
