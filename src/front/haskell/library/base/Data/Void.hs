module Data.Void (Void, absurd, vacuous) where

import Base

data Void deriving (Eq, Ord, Show)

instance Semigroup Void where
  x <> _ = x
  stimes n x = if n <= 0 then undefined else x

absurd :: Void -> a
absurd _ = undefined

vacuous :: Functor f => f Void -> f a
vacuous m = fmap absurd m
