module Control.Monad.Trans.Identity
  ( IdentityT (IdentityT, runIdentityT), liftCallCC, liftCatch, mapIdentityT
  ) where

import Base
import Control.Monad.Trans.Class (MonadTrans (..))

newtype IdentityT m a = IdentityT {runIdentityT :: m a}
  deriving newtype (Functor, Applicative, Monad, MonadFail, Alternative, MonadPlus)

instance MonadTrans IdentityT where
  lift m = IdentityT m

mapIdentityT :: (m a -> n b) -> IdentityT m a -> IdentityT n b
mapIdentityT f m = IdentityT (f (runIdentityT m))

liftCatch :: (m a -> (e -> m a) -> m a) -> IdentityT m a -> (e -> IdentityT m a) -> IdentityT m a
liftCatch catch m handler = IdentityT (catch (runIdentityT m) (\e -> runIdentityT (handler e)))
