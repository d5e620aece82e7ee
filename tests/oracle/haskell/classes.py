"""Classes and instances for a module of claims, and the library entries that reach them."""

import terms
from datatypes import BOOL, INT
from syntax import Node, render

# `$a|b$` is one of a and b, for the whole module.
DECLARATIONS = r"""
class Score a where
  score :: a -> Int
  blend :: a -> a -> a
  good :: a -> Bool
  blend a b = if $good a|score a < score b$ then a else b
  good a = score a > $0|1$

class (Ord a, Score a) => Ranked a where
  best :: [a] -> a -> a
  best xs z = $foldr blend z xs|foldl max z (filter good xs)$

instance Score a => Score [a] where
  score = $sum . map score|foldr (\a n -> score a - n) 1$
  blend = $zipWith blend|(++)$
instance Score a => Score (Maybe a) where
  score = maybe 0 score
  good $~(Just a)|(Just a)$ = good a
instance (Score a, Score b) => Score (Either a b) where score = either score (negate . score)
instance (Score a, Score b) => Score (a, b) where
  score (a, b) = score a + 2 * score b
  blend $~(a, b)|(a, b)$ (c, d) = (blend a c, blend d b)
instance (Score a, Score b, Score c) => Score (a, b, c) where score (a, b, c) = score (a, (b, c))
instance Score a => Score (Tree a) where
  score Leaf = 0
  score (a :< t) = score (a, t)
  score (Fork l a r) = score [l, r] + score a
instance Ranked a => Ranked [a] where best xss zs = [best (concat xss) z | z <- zs]
instance Ranked a => Ranked (Maybe a)
instance Ranked a => Ranked (Tree a)
instance (Ranked a, Ranked b) => Ranked (Either a b)
instance (Ranked a, Ranked b) => Ranked (a, b)
instance (Ranked a, Ranked b, Ranked c) => Ranked (a, b, c) where best _ z = z

-- Equal by score alone, and ordered by one method, so that the defaults of Eq and Ord show.
newtype By a = By a
instance Score a => Eq (By a) where By a $==|/=$ By b = good a == good b
instance Score a => Ord (By a) where
  $compare (By a) (By b) = compare (score a) (score b)|By a <= By b = score a <= score b$
unBy (By a) = a

-- A number whose literals and literal patterns go through its instances.
$data|newtype$ Clock = Clock Int
instance Eq Clock where Clock a == Clock b = a `mod` 3 == b `mod` 3
instance Num Clock where
  Clock a + Clock b = Clock (a + b)
  Clock a * Clock b = Clock (a * b)
  $negate (Clock a) = Clock (3 - a)|Clock a - Clock b = Clock (a + 2 * b)$
  fromInteger n = Clock (fromInteger n $+ 1|* 2$)
hours (Clock n) = n
strikes n = case n of { 0 -> LT; -1 -> EQ; _ -> GT }

newtype Latest a = Latest (Maybe a)
instance Semigroup (Latest a) where
  $a <> Latest Nothing = a|Latest Nothing <> b = b$
  _ <> b = b
instance Monoid (Latest a) where mempty = Latest Nothing
latest (Latest a) = a

class Container f where
  vacant :: f a
  place :: a -> f a -> f a
  items :: f a -> [a]
  fill :: [a] -> f a
  fill = $foldr place vacant|foldl (flip place) vacant$
instance Container [] where { vacant = []; place = (:); items = id }
instance Container Maybe where { vacant = Nothing; place a _ = Just a; items = maybeToList }
data Both f g a = Both (f a) $!|$(g a)
instance (Container f, Container g) => Container (Both f g) where
  vacant = Both vacant vacant
  place a (Both x y) = Both (place a x) (place a y)
  items (Both x y) = items x ++ items y
through :: Container f => f () -> [a] -> [a]
through model xs = items (like model (fill xs))
  where like :: f b -> f a -> f a
        like _ x = x

instance Functor Tree where
  fmap _ Leaf = Leaf
  fmap f (a :< t) = f a :< fmap f t
  fmap f (Fork l a r) = Fork (fmap f l) (f a) (fmap f r)
instance Foldable Tree where
  $foldr f z t = foldr f z (flat t)|foldMap f t = mconcat (map f (flat t))$
flat Leaf = []
flat (a :< t) = a : flat t
flat (Fork l a r) = flat l ++ a : flat r

newtype Fix f = In (f (Fix f))
data Link a r = End | Link a r
instance Functor (Link a) where { fmap _ End = End; fmap f (Link a r) = Link a (f r) }
cata :: Functor f => (f b -> b) -> Fix f -> b
cata f (In x) = f (fmap (cata f) x)
linked = foldr (\a r -> In (Link a r)) (In End) :: [a] -> Fix (Link a)

data Nested a = Flat a | Deeper (Nested (a, a))
depth :: Nested a -> Int
depth (Flat _) = 0
depth (Deeper n) = 1 + depth n
"""

ENTRIES = r"""
a -> Int :: score; score [$0]; score ($0, $0); score (Just $0)
a -> Bool :: good; good (Just $0); good [$0]
a -> a -> a :: blend; flip blend; best [$0] $1; unBy (max (By $0) (By $1)); unBy (By $0 `min` By $1)
[a] -> a -> a :: best; foldr blend $1 $0
a -> a -> Bool :: By $0 == By $1; By $0 /= By $1; By $0 < By $1; [By $0] >= [By $1]
a -> a -> Ordering :: comparing By; comparing score; comparing (Just . By)
Int -> Int -> Int :: hours (Clock $0 - Clock $1); hours (- Clock $0 + 2); hours (sum [Clock $0, 1])
Int -> Ordering :: strikes; strikes (Clock $0); strikes (fromIntegral $0 + Clock 0)
[a] -> Maybe a :: latest (foldMap (Latest . Just) $0); latest (mconcat (map (Latest . Just) $0))
[a] -> [a] :: through []; through Nothing; through (Both Nothing []); through (Both [] Nothing)
(a -> b) -> Tree a -> Tree b :: fmap; $0 <$> $1; fmap ($0 . id) $1
a -> Tree b -> Tree a :: $0 <$ $1; fmap (const $0) $1
Tree a -> Int :: length; sum (fmap score $0); foldl (\n _ -> n + 1) 0
a -> Tree a -> Bool :: elem; any (== $0) $1; null $1; all (< $0) $1
Tree a -> a :: maximum; foldr1 blend; foldl1 blend; head (concatMap pure $0)
[a] -> Int :: cata (\x -> case x of {End -> 0;Link a n -> score a + n}) (linked $0); length
a -> Int :: depth (Deeper (Flat ($0, $0))); depth (Flat $0)
"""

MONADS = r"""
newtype Counter a = Counter (Int -> (a, Int))
instance Functor Counter where fmap = liftM
instance Applicative Counter where { pure a = Counter (\n -> (a, n)); (<*>) = ap }
instance Monad Counter where
  Counter run >>= f = Counter (\n -> case run n of $~|$(a, m) -> let Counter next = f a in next m)
count :: Int -> Counter Int
count by = Counter (\n -> (n, n + by))
counted (Counter run) = fst (run 0)

data Free f a = Done a | Step (f (Free f a))
instance Functor f => Functor (Free f) where fmap = liftM
instance Functor f => Applicative (Free f) where { pure = Done; (<*>) = ap }
instance Functor f => Monad (Free f) where
  Done a >>= f = f a
  Step x >>= f = Step (fmap (>>= f) x)
note :: Int -> Free ((,) Int) Int
note n = Step (n, Done n)
noted (Done a) = a
noted (Step (n, rest)) = $n `seq` |$noted rest
"""

MONAD_ENTRIES = r"""
(a -> Maybe b) -> [a] -> Maybe [b] :: mapM; traverse; sequence (map $0 $1); forM $1 $0
(a -> Maybe b) -> Maybe a -> Maybe b :: $1 >>= $0; join (fmap $0 $1); $0 =<< $1
(a -> [b]) -> [a] -> [b] :: $1 >>= $0; foldMap; (pure >=> $0) =<< $1; msum (map $0 $1)
(a -> b -> Maybe a) -> a -> [b] -> Maybe a :: foldM
(a -> b -> c) -> [a] -> [b] -> [c] :: liftM2; liftA2; $0 <$> $1 <*> $2; zipWith
Maybe a -> Maybe a -> Maybe a :: $0 <|> $1; mplus; $0 <* $1; $0 >> $1; $0 *> $1
Either a b -> Either a b -> Either a b :: $0 <> $1; $0 <* $1; $0 >> $1
Bool -> a -> [a] :: $1 <$ guard $0; guard $0 >> pure $1; mfilter (const $0) [$1]
(a -> Bool) -> [a] -> [a] :: evalState (filterM (pure . $0) $1) (); filterM (const . $0) $1 ()
[a] -> [a] :: execWriter (mapM_ (tell . pure) $0); execState (forM_ $0 (\a -> modify (a :))) []
"""


def chosen(random, text):
    """The text with each choice made."""
    pieces = text.split("$")
    return "".join(random.choice(piece.split("|")) if i % 2 else piece
                   for i, piece in enumerate(pieces)).strip().splitlines()


def simple_instances(scope):
    """Random instances for the types without parameters. Some methods are left to the defaults."""
    lines = []
    for type_ in sorted(set(terms.SIMPLE) - {terms.STRING}):
        methods = [("score", [type_], INT), ("blend", [type_] * 2, type_), ("good", [type_], BOOL)]
        lines += [f"instance Ranked {type_[0]}", f"instance Score {type_[0]} where"]
        for name, arguments, result in methods:
            if name == "score" or scope.random.random() < 0.5:
                clauses = terms.equations(scope, arguments, result, 0)
                lines += [render(Node("  ", name, clause)) for clause in clauses]
    return lines
