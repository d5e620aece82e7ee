-- A queue as two lists, with QuickCheck properties and a rewrite rule.
module Queue where

import Data.List (uncons)
import Test.QuickCheck

data Queue a = Queue {front :: [a], back :: [a]} deriving (Eq, Show)

push :: a -> Queue a -> Queue a
push x q = q {back = x : back q}

pop :: Queue a -> Maybe (a, Queue a)
pop (Queue (x : xs) ys) = Just (x, Queue xs ys)
pop (Queue [] ys) = case reverse ys of
  [] -> Nothing
  x : xs -> Just (x, Queue xs [])

toList :: Queue a -> [a]
toList (Queue xs ys) = xs ++ reverse ys

mapQueue :: (a -> b) -> Queue a -> Queue b
mapQueue f (Queue xs ys) = Queue (map f xs) (map f ys)

prop_push x q = toList (push x q) === toList q ++ [x]

prop_pop q = maybe Nothing (\(x, rest) -> Just (x, toList rest)) (pop q) === uncons (toList q)

{-# RULES "mapQueue/mapQueue" forall f g q. mapQueue f (mapQueue g q) = mapQueue (f . g) q #-}
