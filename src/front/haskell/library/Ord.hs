module Data.Ord (comparing, Ord (..), Ordering (..)) where

comparing key x y = compare (key x) (key y)
