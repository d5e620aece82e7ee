-- The naive matcher, and a pattern for it.
module Matcher (run) where

data Letter = A | B deriving Eq

prefix :: [Letter] -> [Letter] -> Bool
prefix [] _ = True
prefix _ [] = False
prefix (p : ps) (x : xs) = p == x && prefix ps xs

occurs :: [Letter] -> [Letter] -> Bool
occurs ps [] = null ps
occurs ps (x : xs) = prefix ps (x : xs) || occurs ps xs

search :: [Letter] -> Bool
search = occurs [A, A, A, A, B]

run :: Int -> Int
run n = if search (replicate (10 * n) A ++ [B]) then 1 else 0
