module Control.Monad.Trans.Reader
  ( Reader, ReaderT (ReaderT, runReaderT), ask, asks, liftCallCC, liftCatch, local, mapReader
  , mapReaderT, reader, runReader, withReader, withReaderT
  ) where

import Base
import Control.Monad.Trans.Class (MonadTrans (..))

newtype ReaderT r m a = ReaderT {runReaderT :: r -> m a}

type Reader r = ReaderT r Identity

instance Functor m => Functor (ReaderT r m) where
  fmap f m = mapReaderT (fmap f) m
  x <$ m = mapReaderT (x <$) m

instance Applicative m => Applicative (ReaderT r m) where
  pure x = ReaderT (\_ -> pure x)
  m <*> n = ReaderT (\r -> runReaderT m r <*> runReaderT n r)
  liftA2 f m n = ReaderT (\r -> liftA2 f (runReaderT m r) (runReaderT n r))
  m *> n = ReaderT (\r -> runReaderT m r *> runReaderT n r)
  m <* n = ReaderT (\r -> runReaderT m r <* runReaderT n r)

instance Monad m => Monad (ReaderT r m) where
  m >>= f = ReaderT (\r -> runReaderT m r >>= \x -> runReaderT (f x) r)
  m >> n = m *> n

instance MonadFail m => MonadFail (ReaderT r m) where
  fail text = ReaderT (\_ -> fail text)

instance Alternative m => Alternative (ReaderT r m) where
  empty = ReaderT (\_ -> empty)
  m <|> n = ReaderT (\r -> runReaderT m r <|> runReaderT n r)

instance MonadPlus m => MonadPlus (ReaderT r m) where
  mzero = ReaderT (\_ -> mzero)
  mplus m n = ReaderT (\r -> mplus (runReaderT m r) (runReaderT n r))

instance MonadTrans (ReaderT r) where
  lift m = ReaderT (\_ -> m)

runReader :: Reader r a -> r -> a
runReader m r = runIdentity (runReaderT m r)

mapReaderT :: (m a -> n b) -> ReaderT r m a -> ReaderT r n b
mapReaderT f m = ReaderT (\r -> f (runReaderT m r))

mapReader :: (a -> b) -> Reader r a -> Reader r b
mapReader f m = fmap f m

withReaderT :: (q -> r) -> ReaderT r m a -> ReaderT q m a
withReaderT f m = ReaderT (\r -> runReaderT m (f r))

withReader :: (q -> r) -> Reader r a -> Reader q a
withReader f m = withReaderT f m

reader :: Monad m => (r -> a) -> ReaderT r m a
reader f = ReaderT (\r -> return (f r))

ask :: Monad m => ReaderT r m r
ask = ReaderT return

asks :: Monad m => (r -> a) -> ReaderT r m a
asks f = reader f

local :: (r -> r) -> ReaderT r m a -> ReaderT r m a
local f m = withReaderT f m

liftCatch :: (m a -> (e -> m a) -> m a) -> ReaderT r m a -> (e -> ReaderT r m a) -> ReaderT r m a
liftCatch catch m handler = ReaderT (\r -> catch (runReaderT m r) (\e -> runReaderT (handler e) r))
