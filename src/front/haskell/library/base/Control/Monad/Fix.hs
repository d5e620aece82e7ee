module Control.Monad.Fix (MonadFix (mfix), fix) where

import Base
import Data.Function (fix)

class Monad m => MonadFix m where
  mfix :: (a -> m a) -> m a

instance MonadFix Maybe where
  mfix f = fix (\m -> f (_present m))

instance MonadFix [] where
  mfix f = case fix (\xs -> f (head xs)) of
    [] -> []
    x : _ -> x : mfix (\y -> tail (f y))

instance MonadFix (Either e) where
  mfix f = fix (\m -> f (either undefined id m))

instance MonadFix ((->) r) where
  mfix f = \r -> fix (\x -> f x r)

instance MonadFix Identity where
  mfix f = Identity (fix (\x -> runIdentity (f x)))
