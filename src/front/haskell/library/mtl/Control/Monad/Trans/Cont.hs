module Control.Monad.Trans.Cont
  ( Cont, ContT (ContT, runContT), callCC, cont, evalCont, evalContT, liftLocal, mapCont, mapContT
  , reset, resetT, runCont, shift, shiftT, withCont, withContT
  ) where

import Base
import Control.Monad.Trans.Class (MonadTrans (..))

newtype ContT r m a = ContT {runContT :: (a -> m r) -> m r}

type Cont r = ContT r Identity

instance Functor (ContT r m) where
  fmap f m = m >>= \x -> pure (f x)

instance Applicative (ContT r m) where
  pure x = ContT (\next -> next x)
  m <*> n = m >>= \f -> fmap f n
  m *> n = m >>= \_ -> n

instance Monad (ContT r m) where
  m >>= f = ContT (\next -> runContT m (\x -> runContT (f x) next))

instance MonadFail m => MonadFail (ContT r m) where
  fail text = _abort (fail text)

instance MonadTrans (ContT r) where
  lift m = ContT (\next -> m >>= next)

-- Drops the rest of the computation.
_abort :: m r -> ContT r m a
_abort answer = ContT (\_ -> answer)

cont :: ((a -> r) -> r) -> Cont r a
cont f = ContT (\next -> Identity (f (\x -> runIdentity (next x))))

runCont :: Cont r a -> (a -> r) -> r
runCont m next = runIdentity (runContT m (\x -> Identity (next x)))

evalCont :: Cont r r -> r
evalCont m = runCont m id

evalContT :: Monad m => ContT r m r -> m r
evalContT m = runContT m return

mapContT :: (m r -> m r) -> ContT r m a -> ContT r m a
mapContT f m = ContT (\next -> f (runContT m next))

mapCont :: (r -> r) -> Cont r a -> Cont r a
mapCont f m = cont (\next -> f (runCont m next))

withContT :: ((b -> m r) -> a -> m r) -> ContT r m a -> ContT r m b
withContT f m = ContT (\next -> runContT m (f next))

withCont :: ((b -> r) -> a -> r) -> Cont r a -> Cont r b
withCont f m = cont (\next -> runCont m (f next))

callCC :: ((a -> ContT r m b) -> ContT r m a) -> ContT r m a
callCC body = ContT (\next -> runContT (body (\x -> _abort (next x))) next)

resetT :: Monad m => ContT r m r -> ContT s m r
resetT m = lift (evalContT m)

reset :: Cont r r -> Cont s r
reset m = pure (evalCont m)

shiftT :: Monad m => ((a -> m r) -> ContT r m r) -> ContT r m a
shiftT body = ContT (\next -> evalContT (body next))

shift :: ((a -> r) -> Cont r r) -> Cont r a
shift body = cont (\next -> evalCont (body next))
