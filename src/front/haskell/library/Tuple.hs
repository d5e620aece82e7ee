module Data.Tuple (swap, fst, snd, curry, uncurry) where

swap (x, y) = (y, x)
