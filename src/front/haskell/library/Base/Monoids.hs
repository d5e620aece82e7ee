-- Semigroup and Monoid, with the wrappers that the folds need.

infixr 6 <>

class Semigroup a where
  (<>) :: a -> a -> a
  sconcat :: NonEmpty a -> a
  stimes :: Integral b => b -> a -> a
  x <> y = sconcat (x :| [y])
  sconcat (first :| others) = from first others
    where
      from x [] = x
      from x (y : ys) = x <> from y ys
  stimes n x = if n <= 0 then undefined else _bySquaring (<>) x n

class Semigroup a => Monoid a where
  mempty :: a
  mappend :: a -> a -> a
  mconcat :: [a] -> a
  mappend x y = x <> y
  mconcat xs = foldr mappend mempty xs

stimesMonoid :: (Integral b, Monoid a) => b -> a -> a
stimesMonoid n x = case compare n 0 of
  EQ -> mempty
  GT -> _bySquaring mappend x n

stimesIdempotentMonoid :: (Integral b, Monoid a) => b -> a -> a
stimesIdempotentMonoid n x = case compare n 0 of
  EQ -> mempty
  GT -> x

instance Semigroup [a] where
  xs <> ys = xs ++ ys
  stimes n xs = if n < 0 then undefined else if n == 0 then [] else xs ++ stimes (n - 1) xs

instance Monoid [a] where
  mempty = []
  mconcat xss = concat xss

instance Semigroup (NonEmpty a) where
  (x :| xs) <> ~(y :| ys) = x :| (xs ++ y : ys)

instance Semigroup a => Semigroup (Maybe a) where
  Nothing <> other = other
  Just x <> Nothing = Just x
  Just x <> Just y = Just (x <> y)
  stimes _ Nothing = Nothing
  stimes n (Just x) = case compare n 0 of
    EQ -> Nothing
    GT -> Just (stimes n x)

instance Semigroup a => Monoid (Maybe a) where
  mempty = Nothing

instance Semigroup (Either a b) where
  Left _ <> other = other
  Right x <> _ = Right x
  stimes n x = if n <= 0 then undefined else x

instance Semigroup Ordering where
  LT <> _ = LT
  EQ <> other = other
  GT <> _ = GT
  stimes n x = stimesIdempotentMonoid n x

instance Monoid Ordering where
  mempty = EQ

instance Semigroup b => Semigroup (a -> b) where
  f <> g = \x -> f x <> g x
  stimes n f = \x -> stimes n (f x)

instance Monoid b => Monoid (a -> b) where
  mempty = \_ -> mempty

instance Semigroup () where
  _ <> _ = ()
  sconcat _ = ()
  stimes _ _ = ()

instance Monoid () where
  mempty = ()
  mconcat _ = ()

instance (Semigroup a, Semigroup b) => Semigroup (a, b) where
  (a, b) <> (x, y) = (a <> x, b <> y)
  stimes n (a, b) = (stimes n a, stimes n b)

instance (Monoid a, Monoid b) => Monoid (a, b) where
  mempty = (mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c) => Semigroup (a, b, c) where
  (a, b, c) <> (x, y, z) = (a <> x, b <> y, c <> z)
  stimes n (a, b, c) = (stimes n a, stimes n b, stimes n c)

instance (Monoid a, Monoid b, Monoid c) => Monoid (a, b, c) where
  mempty = (mempty, mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c, Semigroup d) => Semigroup (a, b, c, d) where
  (a, b, c, d) <> (w, x, y, z) = (a <> w, b <> x, c <> y, d <> z)
  stimes n (a, b, c, d) = (stimes n a, stimes n b, stimes n c, stimes n d)

instance (Monoid a, Monoid b, Monoid c, Monoid d) => Monoid (a, b, c, d) where
  mempty = (mempty, mempty, mempty, mempty)

newtype Endo a = Endo {appEndo :: a -> a}

instance Semigroup (Endo a) where
  Endo f <> Endo g = Endo (\x -> f (g x))
  stimes n x = stimesMonoid n x

instance Monoid (Endo a) where
  mempty = Endo id

newtype Dual a = Dual {getDual :: a}
  deriving (Eq, Ord, Bounded, Show, Functor, Traversable)
  deriving (Foldable) via Identity

instance Semigroup a => Semigroup (Dual a) where
  Dual x <> Dual y = Dual (y <> x)
  stimes n (Dual x) = Dual (stimes n x)

instance Monoid a => Monoid (Dual a) where
  mempty = Dual mempty

instance Applicative Dual where
  pure x = Dual x
  Dual f <*> Dual x = Dual (f x)

instance Monad Dual where
  Dual x >>= f = f x

newtype Any = Any {getAny :: Bool} deriving (Eq, Ord, Bounded, Show)

instance Semigroup Any where
  Any a <> Any b = Any (a || b)
  stimes n x = stimesIdempotentMonoid n x

instance Monoid Any where
  mempty = Any False

newtype All = All {getAll :: Bool} deriving (Eq, Ord, Bounded, Show)

instance Semigroup All where
  All a <> All b = All (a && b)
  stimes n x = stimesIdempotentMonoid n x

instance Monoid All where
  mempty = All True
