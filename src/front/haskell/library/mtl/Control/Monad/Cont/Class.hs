module Control.Monad.Cont.Class (MonadCont (callCC)) where

import Base
import qualified Control.Monad.Trans.Cont as Cont

class Monad m => MonadCont m where
  callCC :: ((a -> m b) -> m a) -> m a

instance MonadCont (Cont.ContT r m) where
  callCC body = Cont.callCC body
