module Data.Bitraversable
  ( Bitraversable (bitraverse), bifoldMapDefault, bifor, biforM, bimapAccumL, bimapAccumR
  , bimapDefault, bimapM, bisequence, bisequenceA
  ) where

import Base
import Data.Bifoldable (Bifoldable)
import Data.Bifunctor (Bifunctor, bimap)

class (Bifunctor p, Bifoldable p) => Bitraversable p where
  bitraverse :: Applicative f => (a -> f c) -> (b -> f d) -> p a b -> f (p c d)
  bitraverse f g p = bisequenceA (bimap f g p)

instance Bitraversable (,) where
  bitraverse f g p = liftA2 (,) (f (fst p)) (g (snd p))

instance Bitraversable Either where
  bitraverse f _ (Left a) = fmap Left (f a)
  bitraverse _ g (Right b) = fmap Right (g b)

instance Bitraversable Const where
  bitraverse f _ (Const a) = fmap Const (f a)

bisequenceA :: (Bitraversable p, Applicative f) => p (f a) (f b) -> f (p a b)
bisequenceA p = bitraverse id id p

bisequence :: (Bitraversable p, Applicative f) => p (f a) (f b) -> f (p a b)
bisequence p = bitraverse id id p

bifor :: (Bitraversable p, Applicative f) => p a b -> (a -> f c) -> (b -> f d) -> f (p c d)
bifor p f g = bitraverse f g p

bimapDefault :: Bitraversable p => (a -> b) -> (c -> d) -> p a c -> p b d
bimapDefault f g p = runIdentity (bitraverse (Identity . f) (Identity . g) p)

bifoldMapDefault :: (Bitraversable p, Monoid m) => (a -> m) -> (b -> m) -> p a b -> m
bifoldMapDefault f g p = getConst (bitraverse (Const . f) (Const . g) p)
