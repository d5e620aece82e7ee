module Data.Function (module Data.Function, id, const, flip, (.), ($)) where

infixl 1 &
infixl 0 `on`

x & f = f x
on f key x y = f (key x) (key y)
fix f = f (fix f)

applyWhen :: NewerBase
