module Control.Monad.Trans.Except
  ( Except, ExceptT (ExceptT), catchE, except, liftCallCC, liftListen, liftPass, mapExcept
  , mapExceptT, runExcept, runExceptT, throwE, withExcept, withExceptT
  ) where

import Base
import Control.Monad (liftM)
import Control.Monad.Trans.Class (MonadTrans (..))
import Data.Functor.Classes

newtype ExceptT e m a = ExceptT (m (Either e a))

type Except e = ExceptT e Identity

instance (Eq e, Eq1 m, Eq a) => Eq (ExceptT e m a) where
  ExceptT m == ExceptT n = eq1 m n

instance Functor m => Functor (ExceptT e m) where
  fmap f m = mapExceptT (fmap (fmap f)) m

instance Foldable m => Foldable (ExceptT e m) where
  foldMap f (ExceptT m) = foldMap (foldMap f) m

instance Traversable m => Traversable (ExceptT e m) where
  traverse f (ExceptT m) = fmap ExceptT (traverse (traverse f) m)

instance Monad m => Applicative (ExceptT e m) where
  pure x = ExceptT (return (Right x))
  m <*> n = m >>= \f -> n >>= \x -> pure (f x)
  m *> n = m >>= \_ -> n

instance Monad m => Monad (ExceptT e m) where
  m >>= f = ExceptT (runExceptT m >>= either (\e -> return (Left e)) (\x -> runExceptT (f x)))

instance MonadFail m => MonadFail (ExceptT e m) where
  fail text = ExceptT (fail text)

instance (Monad m, Monoid e) => Alternative (ExceptT e m) where
  empty = throwE mempty
  m <|> n = catchE m (\e -> ExceptT (liftM (either (Left . mappend e) Right) (runExceptT n)))

instance (Monad m, Monoid e) => MonadPlus (ExceptT e m)

instance MonadTrans (ExceptT e) where
  lift m = ExceptT (liftM Right m)

runExceptT :: ExceptT e m a -> m (Either e a)
runExceptT (ExceptT m) = m

runExcept :: Except e a -> Either e a
runExcept m = runIdentity (runExceptT m)

except :: Monad m => Either e a -> ExceptT e m a
except result = ExceptT (return result)

mapExceptT :: (m (Either d a) -> n (Either e b)) -> ExceptT d m a -> ExceptT e n b
mapExceptT f m = ExceptT (f (runExceptT m))

mapExcept :: (Either d a -> Either e b) -> Except d a -> Except e b
mapExcept f m = mapExceptT (fmap f) m

withExceptT :: Functor m => (d -> e) -> ExceptT d m a -> ExceptT e m a
withExceptT f m = mapExceptT (fmap (either (Left . f) Right)) m

withExcept :: (d -> e) -> Except d a -> Except e a
withExcept f m = withExceptT f m

throwE :: Monad m => e -> ExceptT e m a
throwE e = except (Left e)

catchE :: Monad m => ExceptT d m a -> (d -> ExceptT e m a) -> ExceptT e m a
catchE m handler =
  ExceptT (runExceptT m >>= either (\e -> runExceptT (handler e)) (\x -> return (Right x)))

liftListen :: forall m w e a. Monad m => (m (Either e a) -> m (Either e a, w))
  -> ExceptT e m a -> ExceptT e m (a, w)
liftListen listen m =
  ExceptT (listen (runExceptT m) >>= \(result, w) -> return $! fmap (\x -> (x, w)) result)

liftPass :: forall m w e a. Monad m => (m (Either e a, w -> w) -> m (Either e a))
  -> ExceptT e m (a, w -> w) -> ExceptT e m a
liftPass pass m = ExceptT (pass (runExceptT m >>= \result -> return $! apart result))
  where apart = either (\e -> (Left e, id)) (\(x, f) -> (Right x, f))
