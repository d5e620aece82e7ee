module Control.Monad.Trans.State.Strict
  ( State, StateT (StateT, runStateT), evalState, evalStateT, execState, execStateT, get, gets
  , liftCallCC, liftCallCC', liftCatch, liftListen, liftPass, mapState, mapStateT, modify, modify'
  , put, runState, state, withState, withStateT
  ) where

import Base
import Control.Monad.Trans.Class (MonadTrans (..))

newtype StateT s m a = StateT {runStateT :: s -> m (a, s)}

type State s = StateT s Identity

instance Functor m => Functor (StateT s m) where
  fmap f m = StateT (\s -> fmap (\(x, next) -> (f x, next)) (runStateT m s))

instance Monad m => Applicative (StateT s m) where
  pure x = StateT (\s -> return (x, s))
  m <*> n = m >>= \f -> n >>= \x -> pure (f x)
  m *> n = m >>= \_ -> n

instance Monad m => Monad (StateT s m) where
  m >>= f = StateT (\s -> runStateT m s >>= \(x, next) -> runStateT (f x) next)

instance MonadFail m => MonadFail (StateT s m) where
  fail text = StateT (\_ -> fail text)

instance MonadPlus m => Alternative (StateT s m) where
  empty = StateT (\_ -> mzero)
  m <|> n = StateT (\s -> mplus (runStateT m s) (runStateT n s))

instance MonadPlus m => MonadPlus (StateT s m)

instance MonadTrans (StateT s) where
  lift m = StateT (\s -> m >>= \x -> return (x, s))

runState :: State s a -> s -> (a, s)
runState m s = runIdentity (runStateT m s)

evalState :: State s a -> s -> a
evalState m s = fst (runState m s)

execState :: State s a -> s -> s
execState m s = snd (runState m s)

evalStateT :: Monad m => StateT s m a -> s -> m a
evalStateT m s = runStateT m s >>= \(x, _) -> return x

execStateT :: Monad m => StateT s m a -> s -> m s
execStateT m s = runStateT m s >>= \(_, final) -> return final

mapStateT :: (m (a, s) -> n (b, s)) -> StateT s m a -> StateT s n b
mapStateT f m = StateT (\s -> f (runStateT m s))

mapState :: ((a, s) -> (b, s)) -> State s a -> State s b
mapState f m = mapStateT (fmap f) m

withStateT :: (s -> s) -> StateT s m a -> StateT s m a
withStateT f m = StateT (\s -> runStateT m (f s))

withState :: (s -> s) -> State s a -> State s a
withState f m = withStateT f m

state :: Monad m => (s -> (a, s)) -> StateT s m a
state f = StateT (\s -> return (f s))

get :: Monad m => StateT s m s
get = state (\s -> (s, s))

gets :: Monad m => (s -> a) -> StateT s m a
gets f = state (\s -> (f s, s))

put :: Monad m => s -> StateT s m ()
put s = state (\_ -> ((), s))

modify :: Monad m => (s -> s) -> StateT s m ()
modify f = state (\s -> ((), f s))

modify' :: Monad m => (s -> s) -> StateT s m ()
modify' f = get >>= \s -> put $! f s

liftCatch :: (m (a, s) -> (e -> m (a, s)) -> m (a, s))
  -> StateT s m a -> (e -> StateT s m a) -> StateT s m a
liftCatch catch m handler = StateT (\s -> catch (runStateT m s) (\e -> runStateT (handler e) s))

liftListen :: forall m w a s. Monad m => (m (a, s) -> m ((a, s), w))
  -> StateT s m a -> StateT s m (a, w)
liftListen listen m =
  StateT (\s -> listen (runStateT m s) >>= \((x, next), w) -> return ((x, w), next))

liftPass :: forall m w a s. Monad m => (m ((a, s), w -> w) -> m (a, s))
  -> StateT s m (a, w -> w) -> StateT s m a
liftPass pass m = StateT (\s -> pass (runStateT m s >>= \((x, f), next) -> return ((x, next), f)))
