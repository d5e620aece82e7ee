module Data.Function (const, fix, flip, id, on, ($), (&), (.)) where

import Base

infixl 1 &
infixl 0 `on`

(&) :: a -> (a -> b) -> b
x & f = f x

on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
on f key x y = f (key x) (key y)

fix :: (a -> a) -> a
fix f = f (fix f)
