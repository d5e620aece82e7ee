module Control.DeepSeq
  ( NFData (rnf), NFData1 (liftRnf), NFData2 (liftRnf2), deepseq, force, rnf1, rnf2, rwhnf, ($!!)
  , (<$!!>)
  ) where

import Base
import qualified Data.IntMap as IntMap
import qualified Data.IntSet as IntSet
import qualified Data.Map as Map
import Data.Sequence (Seq)
import qualified Data.Set as Set
import Data.Tree (Tree (Node))
import Numeric.Natural (Natural)

infixr 0 $!!, `deepseq`
infixl 4 <$!!>

class NFData a where
  rnf :: a -> ()
  rnf = _unsupported "the generic `rnf`"

rwhnf :: a -> ()
rwhnf x = x `seq` ()

deepseq :: NFData a => a -> b -> b
deepseq x y = rnf x `seq` y

force :: NFData a => a -> a
force x = deepseq x x

($!!) :: NFData a => (a -> b) -> a -> b
f $!! x = deepseq x (f x)

(<$!!>) :: (Monad m, NFData b) => (a -> b) -> m a -> m b
f <$!!> m = m >>= \x -> return $!! f x

instance NFData () where
  rnf x = rwhnf x

instance NFData Bool where
  rnf x = rwhnf x

instance NFData Char where
  rnf x = rwhnf x

instance NFData Int where
  rnf x = rwhnf x

instance NFData Integer where
  rnf x = rwhnf x

instance NFData Natural where
  rnf x = rwhnf x

instance NFData Ordering where
  rnf x = rwhnf x

instance NFData a => NFData [a] where
  rnf [] = ()
  rnf (x : xs) = deepseq x (rnf xs)

instance NFData a => NFData (NonEmpty a) where
  rnf (x :| xs) = deepseq x (rnf xs)

instance NFData a => NFData (Maybe a) where
  rnf m = maybe () rnf m

instance (NFData a, NFData b) => NFData (Either a b) where
  rnf e = either rnf rnf e

instance NFData a => NFData (Identity a) where
  rnf (Identity x) = rnf x

instance (NFData a, NFData b) => NFData (a, b) where
  rnf (a, b) = deepseq a (rnf b)

instance (NFData a, NFData b, NFData c) => NFData (a, b, c) where
  rnf (a, b, c) = deepseq a (deepseq b (rnf c))

instance NFData a => NFData (Tree a) where
  rnf (Node x ts) = deepseq x (rnf ts)

instance (NFData k, NFData a) => NFData (Map.Map k a) where
  rnf m = rnf (Map.toList m)

instance NFData a => NFData (IntMap.IntMap a) where
  rnf m = rnf (IntMap.toList m)

instance NFData a => NFData (Set.Set a) where
  rnf s = rnf (Set.toList s)

instance NFData IntSet.IntSet where
  rnf s = rnf (IntSet.toList s)

instance NFData a => NFData (Seq a) where
  rnf s = rnf (toList s)
