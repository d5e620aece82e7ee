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
"law/fmap" forall f m. m >>= return . f = fmap f m
"law/join" forall m. join (fmap return m) = m
"law/kleisli" forall f g h. (f >=> g) >=> h = f >=> (g >=> h)
"law/fuse" forall f g h m. fmap f (fmap g (fmap h m)) = fmap (f . g . h) m
"law/mconcat" forall xs ys. mconcat (xs ++ ys) = mconcat xs <> mconcat ys
"law/choice" forall a b. (a <|> empty) <|> b = a <|> b
"law/insert" forall x. sort [x] = insert x []
"law/double" forall x. x + x = 2 * x
"nonlaw/commute" forall x y. x <> y = y <> x
"nonlaw/swap" forall m n. (m >>= \a -> n >> return a) = n >> m
"nonlaw/again" forall m. m >> m = m
"nonlaw/put" forall s. put s >> get = return s
"nonlaw/half" forall x. x / 2 = x
"total/area" forall s. area s >= 0 = True
"total/same" forall s. area (grow s) - area (grow s) = 0
"nonlaw/grows" forall s. area (grow s) == area s = False
  #-}
