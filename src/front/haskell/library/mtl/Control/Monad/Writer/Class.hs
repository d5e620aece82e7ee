module Control.Monad.Writer.Class (MonadWriter (listen, pass, tell, writer), censor, listens) where

import Base
import Control.Monad.Trans.Class (lift)
import qualified Control.Monad.Trans.Except as Except
import qualified Control.Monad.Trans.Identity as Identity
import qualified Control.Monad.Trans.Maybe as Maybe
import qualified Control.Monad.Trans.Reader as Reader
import qualified Control.Monad.Trans.State.Lazy as LazyState
import qualified Control.Monad.Trans.State.Strict as StrictState
import qualified Control.Monad.Trans.Writer.Lazy as LazyWriter
import qualified Control.Monad.Trans.Writer.Strict as StrictWriter

class (Monoid w, Monad m) => MonadWriter w m | m -> w where
  writer :: (a, w) -> m a
  tell :: w -> m ()
  listen :: m a -> m (a, w)
  pass :: m (a, w -> w) -> m a
  writer both = tell (snd both) >> return (fst both)
  tell w = writer ((), w)

listens :: MonadWriter w m => (w -> b) -> m a -> m (a, b)
listens f m = listen m >>= \both -> return (fst both, f (snd both))

censor :: MonadWriter w m => (w -> w) -> m a -> m a
censor f m = pass (m >>= \x -> return (x, f))

instance Monoid w => MonadWriter w ((,) w) where
  tell w = (w, ())
  listen ~(w, x) = (w, (x, w))
  pass ~(w, (x, f)) = (f w, x)
  writer ~(x, w) = (w, x)

instance MonadWriter w m => MonadWriter w (Except.ExceptT e m) where
  writer both = lift (writer both)
  tell w = lift (tell w)
  listen m = Except.liftListen listen m
  pass m = Except.liftPass pass m

instance MonadWriter w m => MonadWriter w (Identity.IdentityT m) where
  writer both = lift (writer both)
  tell w = lift (tell w)
  listen m = Identity.mapIdentityT listen m
  pass m = Identity.mapIdentityT pass m

instance MonadWriter w m => MonadWriter w (Maybe.MaybeT m) where
  writer both = lift (writer both)
  tell w = lift (tell w)
  listen m = Maybe.liftListen listen m
  pass m = Maybe.liftPass pass m

instance MonadWriter w m => MonadWriter w (Reader.ReaderT r m) where
  writer both = lift (writer both)
  tell w = lift (tell w)
  listen m = Reader.mapReaderT listen m
  pass m = Reader.mapReaderT pass m

instance MonadWriter w m => MonadWriter w (LazyState.StateT s m) where
  writer both = lift (writer both)
  tell w = lift (tell w)
  listen m = LazyState.liftListen listen m
  pass m = LazyState.liftPass pass m

instance MonadWriter w m => MonadWriter w (StrictState.StateT s m) where
  writer both = lift (writer both)
  tell w = lift (tell w)
  listen m = StrictState.liftListen listen m
  pass m = StrictState.liftPass pass m

instance (Monoid w, Monad m) => MonadWriter w (LazyWriter.WriterT w m) where
  writer both = LazyWriter.writer both
  tell w = LazyWriter.tell w
  listen m = LazyWriter.listen m
  pass m = LazyWriter.pass m

instance (Monoid w, Monad m) => MonadWriter w (StrictWriter.WriterT w m) where
  writer both = StrictWriter.writer both
  tell w = StrictWriter.tell w
  listen m = StrictWriter.listen m
  pass m = StrictWriter.pass m
