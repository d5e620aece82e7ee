module Data.Ord (comparing, getDown, clamp, Ord (..), Ordering (..)) where

comparing key x y = compare (key x) (key y)

-- What is not supported

getDown :: Down
clamp :: NewerBase
