-- | Computations that keep a state and may fail, with a reason.
module Action (Action, run, evaluate, get, put, modify, refuse, require, orRefuse, annotate) where

import Control.Monad (ap, liftM, unless)

newtype Action s a = Action {run :: s -> Either String (a, s)}

instance Functor (Action s) where
  fmap = liftM

instance Applicative (Action s) where
  pure a = Action (\s -> Right (a, s))
  (<*>) = ap

instance Monad (Action s) where
  m >>= next = Action $ \s -> case run m s of
    Left reason -> Left reason
    Right (a, s') -> run (next a) s'

instance MonadFail (Action s) where
  fail = refuse

evaluate :: Action s a -> s -> Either String a
evaluate m = fmap fst . run m

get :: Action s s
get = Action (\s -> Right (s, s))

put :: s -> Action s ()
put s = s `seq` Action (\_ -> Right ((), s))

modify :: (s -> s) -> Action s ()
modify f = get >>= put . f

refuse :: String -> Action s a
refuse reason = Action (\_ -> Left reason)

require :: Bool -> String -> Action s ()
require holds = unless holds . refuse

orRefuse :: Maybe a -> String -> Action s a
orRefuse found reason = maybe (refuse reason) pure found

-- | Changes the reason for a failure.
annotate :: (String -> String) -> Action s a -> Action s a
annotate change m = Action (either (Left . change) Right . run m)
