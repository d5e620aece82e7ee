module Control.Monad.Trans.Writer.Strict
  ( Writer, WriterT (WriterT, runWriterT), censor, execWriter, execWriterT, liftCallCC, liftCatch
  , listen, listens, mapWriter, mapWriterT, pass, runWriter, tell, writer
  ) where

import Base
import Control.Monad.Trans.Class (MonadTrans (..))

newtype WriterT w m a = WriterT {runWriterT :: m (a, w)}

type Writer w = WriterT w Identity

instance Functor m => Functor (WriterT w m) where
  fmap f m = WriterT (fmap (\(x, w) -> (f x, w)) (runWriterT m))

instance (Monoid w, Applicative m) => Applicative (WriterT w m) where
  pure x = WriterT (pure (x, mempty))
  m <*> n = WriterT (liftA2 (\(f, v) (x, w) -> (f x, mappend v w)) (runWriterT m) (runWriterT n))

instance (Monoid w, Monad m) => Monad (WriterT w m) where
  m >>= f = WriterT (runWriterT m >>= \(x, v) ->
    runWriterT (f x) >>= \(y, w) -> return (y, mappend v w))

instance (Monoid w, MonadFail m) => MonadFail (WriterT w m) where
  fail text = WriterT (fail text)

instance (Monoid w, Alternative m) => Alternative (WriterT w m) where
  empty = WriterT empty
  m <|> n = WriterT (runWriterT m <|> runWriterT n)

instance (Monoid w, MonadPlus m) => MonadPlus (WriterT w m) where
  mzero = WriterT mzero
  mplus m n = WriterT (mplus (runWriterT m) (runWriterT n))

instance Monoid w => MonadTrans (WriterT w) where
  lift m = WriterT (m >>= \x -> return (x, mempty))

runWriter :: Writer w a -> (a, w)
runWriter m = runIdentity (runWriterT m)

execWriter :: Writer w a -> w
execWriter m = snd (runWriter m)

execWriterT :: Monad m => WriterT w m a -> m w
execWriterT m = runWriterT m >>= \(_, w) -> return w

mapWriterT :: (m (a, v) -> n (b, w)) -> WriterT v m a -> WriterT w n b
mapWriterT f m = WriterT (f (runWriterT m))

mapWriter :: ((a, v) -> (b, w)) -> Writer v a -> Writer w b
mapWriter f m = mapWriterT (fmap f) m

writer :: Monad m => (a, w) -> WriterT w m a
writer both = WriterT (return both)

tell :: Monad m => w -> WriterT w m ()
tell w = writer ((), w)

listens :: Monad m => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens f m = WriterT (runWriterT m >>= \(x, w) -> return ((x, f w), w))

listen :: Monad m => WriterT w m a -> WriterT w m (a, w)
listen m = listens id m

pass :: Monad m => WriterT w m (a, w -> w) -> WriterT w m a
pass m = WriterT (runWriterT m >>= \((x, f), w) -> return (x, f w))

censor :: Monad m => (w -> w) -> WriterT w m a -> WriterT w m a
censor f m = WriterT (runWriterT m >>= \(x, w) -> return (x, f w))

liftCatch :: (m (a, w) -> (e -> m (a, w)) -> m (a, w))
  -> WriterT w m a -> (e -> WriterT w m a) -> WriterT w m a
liftCatch catch m handler = WriterT (catch (runWriterT m) (\e -> runWriterT (handler e)))
