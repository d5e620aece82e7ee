module Data.Either (module Data.Either, Either (..), either) where

isLeft (Left _) = True
isLeft (Right _) = False

isRight (Left _) = False
isRight (Right _) = True

fromLeft _ (Left x) = x
fromLeft z (Right _) = z

fromRight z (Left _) = z
fromRight _ (Right y) = y

lefts es = [x | Left x <- es]
rights es = [y | Right y <- es]

partitionEithers [] = ([], [])
partitionEithers (Left x : es) = (x : lefts es, rights es)
partitionEithers (Right y : es) = (lefts es, y : rights es)
