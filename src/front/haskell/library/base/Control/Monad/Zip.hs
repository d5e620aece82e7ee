module Control.Monad.Zip (MonadZip (munzip, mzip, mzipWith)) where

import Base
import Control.Monad (liftM, liftM2)

class Monad m => MonadZip m where
  mzip :: m a -> m b -> m (a, b)
  mzipWith :: (a -> b -> c) -> m a -> m b -> m c
  munzip :: m (a, b) -> (m a, m b)
  mzip m n = mzipWith (,) m n
  mzipWith f m n = liftM (uncurry f) (mzip m n)
  munzip m = (liftM fst m, liftM snd m)

instance MonadZip [] where
  mzip xs ys = zip xs ys
  mzipWith f xs ys = zipWith f xs ys
  munzip pairs = unzip pairs

instance MonadZip Maybe where
  mzipWith f m n = liftM2 f m n

instance MonadZip Identity where
  mzipWith f m n = liftM2 f m n
  munzip (Identity (x, y)) = (Identity x, Identity y)

instance MonadZip NonEmpty where
  mzipWith f ~(x :| xs) ~(y :| ys) = f x y :| zipWith f xs ys
  munzip pairs = (fmap fst pairs, fmap snd pairs)
