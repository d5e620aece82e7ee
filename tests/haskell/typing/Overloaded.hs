module Overloaded where

import Control.Applicative
import Control.Monad
import Control.Monad.State
import Data.List

class Shape a where
  area :: a -> Integer
  grow :: a -> a

data Square = Square Integer
data Dot = Dot

instance Shape Square where
  area (Square n) = n * n
  grow (Square n) = Square (n + 1)

instance Shape Dot where
  area _ = 0
  grow = id

{-# RULES
"fmap" forall f m. m >>= return . f = fmap f m
"join" forall m. join (fmap return m) = m
"kleisli" forall f g h. (f >=> g) >=> h = f >=> (g >=> h)
"fuse" forall f g h m. fmap f (fmap g (fmap h m)) = fmap (f . g . h) m
"effects" forall a b c. (a *> b) *> c = a *> (b *> c)
"choice" forall a b. (a <|> empty) <|> b = a <|> b
"insert" forall x. sort [x] = insert x []
"double" forall x. x + x = 2 * x
"converse" forall x y. x < y = y > x
"commute" forall x y. x <> y = y <> x
"swap" forall m n. (m >>= \a -> n >> return a) = n >> m
"put" forall s. put s >> get = return s
"half" forall x. x / 2 = x
"area" forall s. area s >= 0 = True
"grows" forall s. area (grow s) == area s = False
  #-}
