module Main (main) where

import Control.Monad (unless)
import SortedList
import System.Exit (exitFailure)
import Test.QuickCheck (Arbitrary (..), Property, isSuccess, quickCheckResult, (===))

instance Arbitrary SortedList where
  arbitrary = fromList <$> arbitrary

ordered :: [Int] -> Bool
ordered (x : y : ys) = x <= y && ordered (y : ys)
ordered _ = True

prop_size :: Int -> SortedList -> Property
prop_size x s = size (insert x s) === size s + 1

prop_inserted :: Int -> SortedList -> Bool
prop_inserted x s = member x (insert x s)

prop_ordered :: SortedList -> Bool
prop_ordered s = ordered (toList s)

main :: IO ()
main = do
  results <-
    sequence
      [ quickCheckResult prop_size,
        quickCheckResult prop_inserted,
        quickCheckResult prop_ordered
      ]
  unless (all isSuccess results) exitFailure
