module Shapes.Square (Square (..), area) where

data Square = Square { side :: Int }

area s = squared (side s)
squared n = n * n
