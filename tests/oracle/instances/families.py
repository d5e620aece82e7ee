"""Families of instances. In a template, «a¦b¦c» is a choice, of which the first keeps the laws.

Each type has a function `obs`, which makes something of it that QuickCheck can compare, and a
generator. The letter T stands for the name of the type, and Tc for that of a second constructor.
"""
import collections
import re

# `subject` is the type at which QuickCheck tests it, without its last argument if it takes one.
Family = collections.namedtuple('Family', 'subject source generator observer')

FAMILIES = [
    Family('T Int', r'''
newtype T s a = T {runT :: s -> (a, s)}
instance Functor (T s) where
  fmap f m = T $ \s -> let (a, t) = runT m s in (f a, «t¦s»)
instance Applicative (T s) where
  pure a = T $ \s -> (a, s)
  m <*> n = T $ \s -> let { (f, t) = runT m s; (a, u) = runT n «t¦s» } in (f a, «u¦t»)
instance Monad (T s) where
  m >>= k = T $ \s -> let (a, t) = runT m s in runT (k a) «t¦s»
''', 'T <$> arbitrary', r'\m -> map (runT m) [-2 .. 2]'),
    Family('T [Int]', r'''
data T w a = T w a
instance Functor (T w) where
  fmap f (T w a) = T w (f a)
instance Monoid w => Applicative (T w) where
  pure = T mempty
  T u f <*> T v a = T («u <> v¦v <> u¦u¦u <> v <> u») (f a)
instance Monoid w => Monad (T w) where
  T u a >>= k = case k a of T v b -> T («u <> v¦v <> u¦v») b
''', 'T <$> arbitrary <*> arbitrary', r'\(T w a) -> (w, a)'),
    Family('T []', r'''
newtype T m a = T (m (Maybe a))
instance Monad m => Functor (T m) where
  fmap f (T m) = T («m¦(m >> m)» >>= return . fmap f)
instance Monad m => Applicative (T m) where
  pure = T . return . Just
  (<*>) = «ap¦flip (liftM2 (flip id))»
instance Monad m => Monad (T m) where
  T m >>= k = T (m >>= maybe («return Nothing¦m >> return Nothing») (\a -> case k a of T n -> n))
instance Monad m => Alternative (T m) where
  empty = T (return Nothing)
  T m <|> T n = T (m >>= maybe n («return . Just¦const m¦\a -> n >> return (Just a)»))
''', 'T <$> resize 3 arbitrary', r'\(T m) -> m'),
    Family('T', r'''
data T a = Tc | T (T a) a (T a)
instance Functor T where
  fmap _ Tc = Tc
  fmap f (T l a r) = T (fmap f «l¦r») (f a) («fmap f r¦Tc»)
instance Foldable T where
  foldMap _ Tc = mempty
  foldMap f (T l a r) = «foldMap f l <> f a¦f a <> foldMap f l» <> foldMap f r
  null t = case t of { Tc -> True; «T _ _ _ -> False¦T l _ _ -> null l» }
instance Traversable T where
  traverse _ Tc = pure Tc
  traverse f (T l a r) = «T¦(\x y z -> T z y x)» <$> traverse f l <*> f a <*> traverse f r
''', 'let go n = oneof (pure Tc : [T <$> go (n - 1) <*> arbitrary <*> go (n - 1) | n > 0]) in go 2',
           r'let go t = case t of { Tc -> [Nothing]; T l a r -> Just a : go l ++ go r } in go'),
    Family('T', r'''
data T a = Tc [Bool] | T a
instance Functor T where
  fmap _ (Tc e) = Tc «e¦(reverse e)¦(take 2 e)»
  fmap f (T a) = T (f a)
instance Applicative T where
  pure = T
  Tc a <*> Tc b = Tc («a¦a ++ b¦b»)
  Tc a <*> _ = Tc a
  T f <*> x = fmap f x
instance Monad T where
  Tc a >>= _ = Tc «a¦[]»
  T a >>= k = k a
''', 'oneof [Tc <$> arbitrary, T <$> arbitrary]',
           r'\t -> case t of { Tc e -> Left e; T a -> Right a }'),
    Family('T', r'''
data T = T Integer Bool
instance Semigroup T where
  T a p <> T b q = T («a + b¦a - b¦max a b¦a + b + 1¦a * b») («p || q¦p && q¦p /= q¦not p¦q»)
instance Monoid T where
  mempty = T «0¦1» «False¦True»
''', 'T <$> arbitrary <*> arbitrary', r'\(T a p) -> (a, p)'),
    Family('T', r'''
data T = T Integer Integer
instance Eq T where
  T a b == T c d = «a == c && b == d¦a == c || b == d¦a <= c && b == d¦a == d && b == c»
instance Ord T where
  T a b <= T c d = «a < c || a == c && b <= d¦a <= c && b <= d¦a <= c¦a < c || b <= d»
''', 'T <$> choose (0, 2) <*> choose (0, 2)', r'\(T a b) -> (a, b)'),
    Family('T [] Bool', r'''
newtype T f a = T (f (Maybe a))
instance (Eq1 f, Eq a) => Eq (T f a) where
  T x == T y =
    liftEq «(==)¦(/=)¦(\a b -> null a || a == b)¦(\a b -> null a || null b || a == b)» x y
instance (Ord1 f, Ord a) => Ord (T f a) where
  T x <= T y = liftCompare «compare¦(\_ _ -> EQ)¦(\_ _ -> GT)» x y «/= GT¦== LT¦== EQ»
''', 'T <$> resize 2 arbitrary', r'\(T x) -> x'),
]

CHOICE = re.compile('«(.*?)»')


def named(text, name):
    return re.sub(r'\b(run)?T(c?)\b', lambda match: f'{match[1] or ""}{name}{match[2]}', text)


def mutant(family, random, changes):
    """The source of the family, with that many choices other than the first."""
    places = range(len(CHOICE.findall(family.source)))
    changed = set(random.sample(places, min(changes, len(places))))
    numbers = iter(places)

    def choose(match):
        first, *others = match[1].split('¦')
        return random.choice(others) if next(numbers) in changed else first
    return CHOICE.sub(choose, family.source)
