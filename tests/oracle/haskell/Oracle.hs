{-# LANGUAGE ExistentialQuantification, DefaultSignatures, ScopedTypeVariables #-}
-- GHC's side of the comparison: makes inputs, observes partial values, and runs claims.
module Oracle (Value (..), Same (..), Shown (..), input, observe, node, anyOf, asFun, replay, search,
               record) where

import Control.Exception
import Data.Int
import Data.Word
import System.IO
import System.IO.Unsafe (unsafePerformIO)
import System.Timeout (timeout)
import Test.QuickCheck hiding (replay)
import Test.QuickCheck.Function (Fun (..))
import Test.QuickCheck.Gen (unGen)
import qualified Test.QuickCheck.Property as P
import Test.QuickCheck.Random (mkQCGen)

-- Whether inputs may have undefined parts, and whether numbers may be at the ends of their range.
type Range = (Bool, Bool)

class Value a where
  -- A value that is not bottom.
  defined :: Range -> Gen a
  default defined :: (Bounded a, Integral a) => Range -> Gen a
  defined (_, edges) = elements ([0 .. 3] ++ filter (< 0) [-2, -1] ++ ends)
    where ends = if edges then [minBound, maxBound] else []

  -- The constructor of a value that is not bottom, and its fields down to a depth.
  shape :: Int -> a -> String
  default shape :: Show a => Int -> a -> String
  shape _ = show

input :: Value a => Range -> Gen a
input range = frequency [(fromEnum (fst range), pure undefined), (5, scale (`div` 2) (defined range))]

-- The first choice is the one that is not recursive.
anyOf :: [Gen a] -> Gen a
anyOf choices = sized (\size -> if size == 0 then head choices else oneof choices)

isBottom :: a -> Bool
isBottom x = unsafePerformIO ((False <$ evaluate x) `catch` failed)
  where failed e = case fromException e of
          Just (SomeAsyncException _) -> throwIO e
          Nothing -> pure True

observe :: Value a => Int -> a -> String
observe 0 _ = "..."
observe depth x = if isBottom x then "undefined" else shape (depth - 1) x

node :: String -> [String] -> String
node name [] = name
node name fields = "(" ++ unwords (name : fields) ++ ")"

instance Value Int
instance Value Int8
instance Value Int16
instance Value Int32
instance Value Int64
instance Value Word
instance Value Word8
instance Value Word16
instance Value Word32
instance Value Word64
instance Value Integer where
  defined (_, edges) = elements ([-2 .. 3] ++ [n | edges, n <- [-2 ^ 63 - 1, 2 ^ 63, 2 ^ 64]])
instance Value Char where defined _ = elements "ab1 \n\160"

instance (Value a, Num a, Ord a) => Value (Positive a) where
  defined range = Positive <$> defined range `suchThat` (> 0)
  shape depth = shape depth . getPositive

instance (Value a, Num a, Ord a) => Value (NonNegative a) where
  defined range = NonNegative <$> defined range `suchThat` (>= 0)
  shape depth = shape depth . getNonNegative

instance (Value a, Num a, Ord a) => Value (NonZero a) where
  defined range = NonZero <$> defined range `suchThat` (/= 0)
  shape depth = shape depth . getNonZero

-- A function is constant, or depends on the outermost constructor of its argument.
instance (Value a, Value b) => Value (a -> b) where
  defined range = do
    results <- vectorOf 3 (input range)
    elements [const (head results), \x -> x `seq` results !! (sum (map fromEnum (shape 0 x)) `mod` 3)]
  shape _ _ = "<function>"

instance (Value a, Value b) => Value (Fun a b) where
  defined range = asFun <$> defined range
  shape _ _ = "<function>"

asFun :: (a -> b) -> Fun a b
asFun = Fun undefined

data Same = forall a. Value a => Same a a

data Shown = forall a. Value a => Shown a

data Outcome = Holds | Crashes | Fails deriving (Eq, Ord, Show)

class Check a where
  -- The outcome on random inputs, with what is needed to understand it.
  check :: Range -> a -> Gen (IO (Outcome, [String]))

instance Check Same where
  check _ (Same a b) = pure (pure (if left == right then Holds else Fails, ["gives", left, "and", right]))
    where (left, right) = (observe 60 a, observe 60 b)

instance Check Shown where
  check _ (Shown a) = pure (pure (Holds, ["gives", observe 60 a]))

instance Check Bool where
  check range = check range . property

instance Check Property where
  check _ p = run <$> P.unProperty (property p)
    where
      run prop = do
        P.MkRose result _ <- P.protectRose (P.reduceRose (P.unProp prop))
        let failure = maybe Fails (const Crashes) (P.theException result)
        pure (if P.ok result == Just False then failure else Holds, [])

instance (Value a, Check b) => Check (a -> b) where
  check range f = do
    x <- input range
    fmap (fmap (observe 60 x :)) <$> check range (f x)

-- Prints the worst outcome of some trials.
trials :: Check a => Int -> Int -> Range -> a -> IO ()
trials count key range claim = do
  let worst = foldr1 (\a b -> if fst b > fst a then b else a)
      trial seed = unGen (check range claim) (mkQCGen seed) 24
  result <- timeout 5000000 (mapM trial [1 .. count] >>= evaluate . worst)
  let report = maybe ["Loops"] (\(outcome, notes) -> show outcome : notes) result
  putStrLn (show key ++ " " ++ take 600 (unwords report))
  hFlush stdout

replay :: Check a => Int -> a -> IO ()
replay key = trials 1 key (False, False)

search :: Check a => Int -> Range -> a -> IO ()
search = trials 60

-- Prints the inputs and the results of some trials, which are the same in every run.
record :: Check a => Int -> (Int, Range) -> a -> IO ()
record key (count, range) claim = do
  let trial seed = unwords . snd <$> unGen (check range claim) (mkQCGen seed) 24
      forced text = text <$ evaluate (length text)
  result <- timeout 5000000 (mapM trial [1 .. count] >>= forced . show)
  putStrLn (show key ++ " " ++ maybe "Loops" ("Gives " ++) result)
  hFlush stdout
