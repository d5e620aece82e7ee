module GHC.Base
  ( Alternative (empty, many, some, (<|>)), Applicative (liftA2, pure, (*>), (<*), (<*>))
  , Bool (False, True), Char, Coercible, Constraint, Double, Eq ((/=), (==)), Float
  , Functor (fmap, (<$)), IO, Int, Maybe (Just, Nothing), Monad (return, (>>), (>>=))
  , MonadPlus (mplus, mzero), Monoid (mappend, mconcat, mempty), NonEmpty ((:|))
  , Ord (compare, max, min, (<), (<=), (>), (>=)), Ordering (EQ, GT, LT)
  , Semigroup (sconcat, stimes, (<>)), String, Type, Word, ap, asTypeOf, assert, augment, build
  , coerce, const, error, errorWithoutStackTrace, flip, foldr, id, inline, join, lazy, liftA, liftA3
  , liftM, liftM2, liftM3, liftM4, liftM5, map, mapM, maxInt, minInt, not, oneShot, ord, otherwise
  , seq, sequence, undefined, unsafeChr, until, when, ($), ($!), (&&), (++), (.), (<**>), (=<<)
  , (||)
  ) where

import Base hiding (foldr, mapM, sequence)
import qualified Base
import Control.Applicative (liftA, liftA3, (<**>))
import Control.Monad (ap, join, liftM, liftM2, liftM3, liftM4, liftM5, when)
import Data.Char (ord)
import GHC.Exts (augment, build, inline, lazy, oneShot)

foldr :: (a -> b -> b) -> b -> [a] -> b
foldr f z xs = Base.foldr f z xs
