{-# LANGUAGE BangPatterns, GeneralizedNewtypeDeriving, ScopedTypeVariables #-}
-- Each function has something that its residual could lose.
module Kept where

import Control.Monad.State
import Data.Int (Int8)
import Data.List (foldl', sort)
import qualified Data.Map as Map
import Data.Word (Word8)
import Prelude hiding (max)

newtype Cents = Cents Int deriving (Eq, Ord, Show, Num)

data Item = Item { label :: String, price :: !Cents } deriving Show

data Mean = !Int :/ !Int deriving Show

bill :: [(String, Int)] -> Cents
bill = sum . map price . filter ((/= "free") . label) . map (\(s, n) -> Item s (Cents n))

checksum :: [Int] -> Word8
checksum xs = foldl' (\h x -> h * 31 + x) 200 (map fromIntegral xs)

-- The type of the counter shows nowhere.
wraps :: [a] -> [Bool]
wraps xs = zipWith (\_ n -> n > 0) xs (iterate (+ 100) (100 :: Int8))

overflows :: [Int] -> [Bool]
overflows xs = map (\x -> x > 0) (map (\x -> 9223372036854775807 + 1 + x) xs)

mean :: [Int] -> Mean
mean xs = foldl' (\(s :/ n) x -> (s + x) :/ (n + 1)) (0 :/ 0) (map abs xs)

-- It is undefined if an element is.
strictly :: [a] -> Int
strictly xs = length (go xs)
  where
    go [] = []
    go (!y : ys) = y : go ys

largest :: forall a b. Ord a => (b -> a) -> [b] -> a
largest f xs = maximum (map f xs)

squares xs = sum (map (\x -> x * x + 1) xs)

tally :: [Int] -> [(Int, Int)]
tally xs = Map.toList (foldr (\x -> Map.insertWith (+) x 1) Map.empty (filter even (sort xs)))

number :: [a] -> State Int [(Int, a)]
number = mapM (\x -> do { n <- get; put (n + 1); return (n, x) })

shout :: String -> String
shout s = concatMap (\c -> if c == '\n' then "!\"\n" else [c]) (filter (/= ' ') s)

(+++) :: [a] -> [a] -> [a]
xs +++ ys = reverse (map id xs) ++ ys

firstEven :: [Int] -> Int
firstEven xs = case filter even (map (+ 1) xs) of
  [] -> error "none is even"
  x : _ -> x

-- It stays shared.
table :: [Integer]
table = scanl (+) 0 [1 .. 100]

below :: Integer -> Int
below n = length (takeWhile (< n) table)

everyTime :: Monad m => (a -> m ()) -> [a] -> m ()
everyTime f xs = mapM_ f (xs ++ xs)

main :: IO ()
main = print (below 10) -- Nothing reads this.
