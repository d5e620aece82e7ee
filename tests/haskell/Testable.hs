-- A property named ..._ok passes under QuickCheck, and one named ..._no fails.
module Testable where

import Test.QuickCheck
import Test.QuickCheck.Poly

prop_unit_ok, prop_unit_no :: [Int] -> ()
prop_unit_ok xs = length xs `seq` ()
prop_unit_no xs = head xs `seq` ()

prop_maybe_ok, prop_maybe_no :: [Int] -> Maybe Bool
prop_maybe_ok [] = Nothing
prop_maybe_ok (x : xs) = Just (head (x : xs) == x)
prop_maybe_no xs = if null xs then Nothing else Just (null (tail xs))

prop_Discard_ok b = if b then property Discard else property (not b)
prop_lazyDiscard_ok b = if b then property (undefined :: Discard) else property True
prop_discard_ok xs = if null xs then discard else head xs : tail xs == (xs :: [Int])
prop_discard_no xs = if null xs then discard else null (tail (xs :: [Int]))
prop_guardedDiscard_ok b
  | b = discard
  | otherwise = b === False
prop_discardThen_no b = (if b then property Discard else property True) .&&. not b
prop_discardOr_ok b = (if b then property Discard else property True) .||. False

prop_expected_ok xs = expectFailure (reverse xs === (xs :: [Int]))
prop_expected_no = expectFailure (\b -> not (not b) == b)
prop_expectedTotal_no = expectFailure (\b -> b || not b)

prop_cover_ok b = cover 30 b "true" (b || not b)
prop_cover_no xs = cover 30 (head xs) "true" True
prop_classify_ok n = classify (isNaN (read (show (n :: Int)) + sqrt 2)) "nan" True
prop_coverage_ok b = checkCoverage (cover 10 b "true" True)
prop_within_ok b = within 10000000 (b || not b)
prop_within_no b = within 10000000 (b :: Bool)
prop_whenFail_ok b = whenFail (print b) (b || not b)
prop_whenFail_no b = whenFail' (return ()) (again (b :: Bool))

prop_functions_ok = (\b -> b || not b) .&&. \(Positive n) -> n > (0 :: Integer)
prop_functions_no = (\b -> b || not b) .&&. counterexample "second" (\xs -> null (xs :: [Int]))
prop_apart_no = (\a -> a :: Bool) .||. not
prop_conjoin_ok = conjoin [\a -> a || not a, const True]
prop_conjoin_no = conjoin [property True, let same = id in property (\b -> same b :: Bool)]
prop_disjoin_no = disjoin [id, not]
prop_either_no b = True .&. (b :: Bool)

prop_poly_ok (A n) = n > 0
prop_poly_no xs = reverse xs == (xs :: [A])
prop_ordered_ok a b = a <= b || b <= (a :: OrdA)
prop_smart_ok (Smart n b) = n == 0 && (b || not b)
prop_shrink2_no (Shrink2 b) = b :: Bool
prop_printable_no (PrintableString text) = null text
