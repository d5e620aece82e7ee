-- Each name ends in its verdict. prop_X_refuted draws its one argument from gen_X.
module Generated where

import Control.Monad (replicateM)
import Data.List (nub, sort)
import qualified Data.Map as Map
import Data.Word (Word8)
import Test.QuickCheck

data Colour = Red | Green | Blue deriving (Eq, Ord, Show)

instance Arbitrary Colour where
  arbitrary = elements [Red, Green]

newtype Even = Even Int deriving (Eq, Show)

instance Arbitrary Even where
  arbitrary = do
    n <- arbitrary
    return (Even (2 * n))

newtype Rising = Rising [Int] deriving (Eq, Show)

instance Arbitrary Rising where
  arbitrary = Rising . sort <$> arbitrary

data Tree = Leaf | Node Tree Int Tree deriving (Eq, Show)

instance Arbitrary Tree where
  arbitrary = sized grow
    where
      grow 0 = return Leaf
      grow n = frequency [(2, return Leaf), (1, Node <$> half n <*> choose (0, 2) <*> half n)]
      half n = grow (n `div` 2)

newtype Size = Size Int deriving (Eq, Show)

instance Arbitrary Size where
  arbitrary = Size <$> getSize

items :: Tree -> [Int]
items Leaf = []
items (Node l x r) = items l ++ x : items r

rises :: [Int] -> Bool
rises (x : y : rest) = x <= y && rises (y : rest)
rises _ = True

int :: Int -> Int
int n = n

-- Instances, also inside the library's types

prop_colour_proved c = c /= Blue
prop_colours_proved cs = Blue `notElem` (cs :: [Colour])
prop_maybe_proved m = m /= Just (Blue, True)
prop_modified_proved (NonEmpty cs) = head cs /= Blue
prop_even_proved (Even n) = even n
prop_rising_proved (Rising xs) = rises xs

gen_colour = arbitrary :: Gen Colour
prop_colour_refuted c = c == Red
gen_nested = arbitrary :: Gen (Either Bool (Maybe Colour, [Colour]))
prop_nested_refuted x = x /= (Right (Just Green, [Red]) :: Either Bool (Maybe Colour, [Colour]))
gen_map = arbitrary :: Gen (Map.Map Colour Bool)
prop_map_refuted m = Map.size (m :: Map.Map Colour Bool) < 2
gen_even = arbitrary :: Gen Even
prop_even_refuted (Even n) = n /= 14
gen_rising = arbitrary :: Gen Rising
prop_rising_refuted (Rising xs) = nub xs == xs
gen_tree = arbitrary :: Gen Tree
prop_tree_refuted t = sum (items t) < 3

prop_digits_unknown t = all (< 3) (items t)
prop_result_unknown (Fn f) = f (int 0) /= Blue

-- Sizes are from 0 to 99, and one serves all arguments.

gen_size = arbitrary :: Gen Size
prop_size_refuted (Size n) = n < 99
prop_size_unknown (Size n) = n < 100
prop_shared_unknown (Size n) bs = length (bs :: [Bool]) <= n
prop_resize_proved = forAll (resize 3 arbitrary) $ \n -> int n < 4
gen_resize = resize 3 (listOf (return ()))
prop_resize_refuted = forAll gen_resize $ \xs -> length xs < 3
gen_grown = resize 0 (arbitrary `suchThat` (> int 0))
prop_grown_refuted = forAll gen_grown (== 0)

-- Combinators

prop_choose_proved = forAll (choose (1, 10)) $ \n -> int n > 0
prop_oneof_proved = forAll (oneof [return 1, choose (5, 7)]) $ \n -> int n /= 3
prop_such_proved = forAll (arbitrary `suchThat` (not . null)) $ \bs -> head bs : tail bs == (bs :: [Bool])
prop_list_proved = forAll (listOf (choose (1, 6))) $ all (> int 0)
prop_pairs_proved = forAll (listOf ((,) <$> choose (0, 1) <*> choose (2, 3))) $ all (\(m, n) -> m < int n)
prop_replicate_proved = forAll (replicateM 2 (choose (1, 2))) $ \ns -> sum ns <= int 4
prop_element_proved ns = not (null ns) ==> forAll (elements ns) $ \n -> int n `elem` ns
prop_vector_proved = forAll (choose (0, 5)) $ \n -> forAll (vector n) $ \bs -> length (bs :: [Bool]) == n
prop_both_proved = forAll (choose (1, 2)) (> int 0) .&&. forAll (choose (1, 2)) (< int 3)
prop_shrink_proved = forAllShrink (choose (1, 2)) shrinkIntegral (> int 0)

prop_do_proved = do
  m <- choose (1, 5)
  let least = m + 1
  n <- choose (least, 9)
  return (int m < n)

gen_far = choose (1000, int 2000)
prop_far_refuted = forAll gen_far (/= 1234)
gen_swapped = choose (5, int 1)
prop_swapped_refuted = forAll gen_swapped (/= 3)
gen_weights = frequency [(0, return Red), (1, return Green), (2, return Blue)]
prop_weights_refuted = forAll gen_weights (== Green)
prop_weights_unknown = forAll gen_weights (/= Red)
gen_shuffle = shuffle [1, 2, int 3]
prop_shuffle_refuted = forAll gen_shuffle (/= [3, 1, 2])
gen_sublist = sublistOf "abc"
prop_sublist_refuted = forAll gen_sublist (/= "ac")
gen_byte = arbitrary :: Gen Word8
prop_byte_refuted = forAll gen_byte (< 200)
gen_wraps = (+ 1) <$> choose (254, 255 :: Word8)
prop_wraps_unknown = forAll gen_wraps (\n -> toInteger n < 256)
gen_char = choose ('x', 'z')
prop_char_refuted = forAll gen_char (< 'z')
gen_given = suchThatMaybe (choose (0, int 1)) (> 0)
prop_given_refuted = forAll gen_given (/= Nothing)
gen_modifier = return (Positive (int 0))
prop_modifier_refuted = forAll gen_modifier $ \(Positive n) -> n > 0
