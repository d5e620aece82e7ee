-- Of this module and of GHC.Base, the export lists leave out the primitive operations.
module GHC.Exts
  ( Constraint, Down (Down, getDown), IsList (Item, fromList, fromListN, toList)
  , IsString (fromString), Int, Word, Char, Double, Float, augment, build, coerce, Coercible
  , groupWith, inline, lazy, oneShot, sortWith, the
  ) where

import Base hiding (toList)
import Data.List (groupBy, sortBy)
import Data.Ord (Down (..), comparing)

build :: (forall b. (a -> b -> b) -> b -> b) -> [a]
build g = g (:) []

augment :: (forall b. (a -> b -> b) -> b -> b) -> [a] -> [a]
augment g xs = g (:) xs

inline :: a -> a
inline x = x

lazy :: a -> a
lazy x = x

oneShot :: (a -> b) -> a -> b
oneShot f = f

sortWith :: Ord b => (a -> b) -> [a] -> [a]
sortWith key xs = sortBy (comparing key) xs

groupWith :: Ord b => (a -> b) -> [a] -> [[a]]
groupWith key xs = groupBy (\x y -> key x == key y) (sortWith key xs)

the :: Eq a => [a] -> a
the (x : xs) | all (== x) xs = x
