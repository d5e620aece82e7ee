module Control.Applicative.Backwards (Backwards (Backwards, forwards)) where

import Base
import Control.Applicative ((<**>))

newtype Backwards f a = Backwards {forwards :: f a}

instance Functor f => Functor (Backwards f) where
  fmap f (Backwards m) = Backwards (fmap f m)

instance Applicative f => Applicative (Backwards f) where
  pure x = Backwards (pure x)
  Backwards f <*> Backwards m = Backwards (m <**> f)

instance Alternative f => Alternative (Backwards f) where
  empty = Backwards empty
  Backwards m <|> Backwards n = Backwards (m <|> n)
