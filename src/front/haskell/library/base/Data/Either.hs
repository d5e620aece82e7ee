module Data.Either
  ( Either (Left, Right), either, fromLeft, fromRight, isLeft, isRight, lefts, partitionEithers
  , rights
  ) where

import Base

isLeft :: Either a b -> Bool
isLeft (Left _) = True
isLeft (Right _) = False

isRight :: Either a b -> Bool
isRight (Left _) = False
isRight (Right _) = True

fromLeft :: a -> Either a b -> a
fromLeft _ (Left x) = x
fromLeft z (Right _) = z

fromRight :: b -> Either a b -> b
fromRight z (Left _) = z
fromRight _ (Right y) = y

lefts :: [Either a b] -> [a]
lefts es = [x | Left x <- es]

rights :: [Either a b] -> [b]
rights es = [y | Right y <- es]

partitionEithers :: [Either a b] -> ([a], [b])
partitionEithers [] = ([], [])
partitionEithers (Left x : es) = (x : lefts es, rights es)
partitionEithers (Right y : es) = (lefts es, y : rights es)
