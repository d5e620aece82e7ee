-- Foldable and Traversable.

infix 4 `elem`, `notElem`

class Foldable t where
  fold :: Monoid m => t m -> m
  foldMap :: Monoid m => (a -> m) -> t a -> m
  foldMap' :: Monoid m => (a -> m) -> t a -> m
  foldr :: (a -> b -> b) -> b -> t a -> b
  foldr' :: (a -> b -> b) -> b -> t a -> b
  foldl :: (b -> a -> b) -> b -> t a -> b
  foldl' :: (b -> a -> b) -> b -> t a -> b
  foldr1 :: (a -> a -> a) -> t a -> a
  foldl1 :: (a -> a -> a) -> t a -> a
  toList :: t a -> [a]
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  maximum :: Ord a => t a -> a
  minimum :: Ord a => t a -> a
  sum :: Num a => t a -> a
  product :: Num a => t a -> a
  _and :: t Bool -> Bool
  _or :: t Bool -> Bool
  _all :: (a -> Bool) -> t a -> Bool
  _any :: (a -> Bool) -> t a -> Bool
  _concat :: t [a] -> [a]
  _concatMap :: (a -> [b]) -> t a -> [b]
  _find :: (a -> Bool) -> t a -> Maybe a
  _foldl1' :: (a -> a -> a) -> t a -> a
  fold t = foldMap id t
  foldMap f t = foldr (\x rest -> mappend (f x) rest) mempty t
  foldMap' f t = foldl' (\done x -> done <> f x) mempty t
  foldr f z t = appEndo (foldMap (\x -> Endo (f x)) t) z
  foldr' f z t = foldl (\next x done -> next $! f x done) id t z
  foldl f z t = appEndo (getDual (foldMap (\x -> Dual (Endo (\done -> f done x))) t)) z
  foldl' f z t = foldr (\x next done -> next $! f done x) id t z
  foldr1 f t = _present (foldr (\x rest -> Just (maybe x (f x) rest)) Nothing t)
  foldl1 f t = _present (foldl (\done y -> Just (maybe y (\x -> f x y) done)) Nothing t)
  toList t = foldr (:) [] t
  null t = foldr (\_ _ -> False) True t
  length t = foldl' (\n _ -> _next n) 0 t
  elem x t = any (x ==) t
  maximum t = _best (>=) t
  minimum t = _best (<=) t
  sum t = foldl' (+) 0 t
  product t = foldl' (*) 1 t
  _and t = getAll (foldMap All t)
  _or t = getAny (foldMap Any t)
  _all p t = getAll (foldMap (\x -> All (p x)) t)
  _any p t = getAny (foldMap (\x -> Any (p x)) t)
  _concat t = foldr (++) [] t
  _concatMap f t = foldr (\x rest -> f x ++ rest) [] t
  _find p t = case foldMap (\x -> Leftmost (if p x then Just x else Nothing)) t of
    Leftmost found -> found
  _foldl1' f t = _present (foldl' (\done y -> Just $! maybe y (\x -> f x y) done) Nothing t)

newtype Leftmost a = Leftmost (Maybe a)

instance Semigroup (Leftmost a) where
  Leftmost x <> Leftmost y = Leftmost (x <|> y)

instance Monoid (Leftmost a) where
  mempty = Leftmost Nothing

_present :: Maybe a -> a
_present (Just x) = x

-- The first element that no later one beats.
_best :: Foldable t => (a -> a -> Bool) -> t a -> a
_best stays t = _present (foldl' better Nothing t)
  where
    better Nothing y = Just y
    better (Just x) y = if stays x y then Just x else Just y

class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  sequenceA :: Applicative f => t (f a) -> f (t a)
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  sequence :: Monad m => t (m a) -> m (t a)
  _mapAccumL :: (s -> a -> (s, b)) -> s -> t a -> (s, t b)
  _mapAccumR :: (s -> a -> (s, b)) -> s -> t a -> (s, t b)
  traverse f t = sequenceA (fmap f t)
  sequenceA t = traverse id t
  mapM f t = traverse f t
  sequence t = sequenceA t
  _mapAccumL f state t = case traverse (\x -> Forwards (\s -> f s x)) t of Forwards run -> run state
  _mapAccumR f state t = case traverse (\x -> Backwards (\s -> f s x)) t of
    Backwards run -> run state

-- These pass a state from left to right, and from right to left.
newtype Forwards s a = Forwards (s -> (s, a))
newtype Backwards s a = Backwards (s -> (s, a))

instance Functor (Forwards s) where
  fmap f (Forwards run) = Forwards (\s -> let (final, x) = run s in (final, f x))

instance Applicative (Forwards s) where
  pure x = Forwards (\s -> (s, x))
  liftA2 f (Forwards one) (Forwards other) =
    Forwards (\s -> let { (next, x) = one s; (final, y) = other next } in (final, f x y))

instance Functor (Backwards s) where
  fmap f (Backwards run) = Backwards (\s -> let (final, x) = run s in (final, f x))

instance Applicative (Backwards s) where
  pure x = Backwards (\s -> (s, x))
  liftA2 f (Backwards one) (Backwards other) =
    Backwards (\s -> let { (next, y) = other s; (final, x) = one next } in (final, f x y))

-- For a derived instance of a type that never holds an element.
_traverseNothing :: (Functor t, Applicative f) => (a -> f b) -> t a -> f (t b)
_traverseNothing _ t = pure (fmap undefined t)

and :: Foldable t => t Bool -> Bool
and t = _and t

or :: Foldable t => t Bool -> Bool
or t = _or t

all :: Foldable t => (a -> Bool) -> t a -> Bool
all p t = _all p t

any :: Foldable t => (a -> Bool) -> t a -> Bool
any p t = _any p t

concat :: Foldable t => t [a] -> [a]
concat t = _concat t

concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
concatMap f t = _concatMap f t

find :: Foldable t => (a -> Bool) -> t a -> Maybe a
find p t = _find p t

notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem x t = not (elem x t)

maximumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
maximumBy order t = _foldl1' (\x y -> if order x y == GT then x else y) t

minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
minimumBy order t = _foldl1' (\x y -> if order x y == GT then y else x) t

mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
mapM_ f t = foldr (\x rest -> f x >> rest) (return ()) t

sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
sequence_ t = foldr (>>) (return ()) t

instance Foldable [] where
  foldr _ z [] = z
  foldr f z (x : xs) = f x (foldr f z xs)
  foldl _ z [] = z
  foldl f z (x : xs) = foldl f (f z x) xs
  foldl' _ z [] = z
  foldl' f !z (x : xs) = foldl' f (f z x) xs
  foldr1 _ [x] = x
  foldr1 f (x : xs) = f x (foldr1 f xs)
  foldl1 f (x : xs) = foldl f x xs
  toList xs = xs
  null [] = True
  null (_ : _) = False
  length [] = 0
  length (_ : xs) = _next (length xs)
  elem _ [] = False
  elem x (y : ys) = x == y || elem x ys
  maximum (x : xs) = _maximumOf x xs
  minimum (x : xs) = _minimumOf x xs
  sum xs = _sum xs
  product xs = _product xs
  _and [] = True
  _and (b : bs) = b && _and bs
  _or [] = False
  _or (b : bs) = b || _or bs
  _all _ [] = True
  _all p (x : xs) = p x && _all p xs
  _any _ [] = False
  _any p (x : xs) = p x || _any p xs
  _concat [] = []
  _concat (xs : xss) = xs ++ _concat xss
  _concatMap _ [] = []
  _concatMap f (x : xs) = f x ++ _concatMap f xs
  _find _ [] = Nothing
  _find p (x : xs) = if p x then Just x else _find p xs
  _foldl1' f (x : xs) = foldl' f x xs

-- Unlike maximum and minimum these are total, so that arithmetic can speak of their results.
_maximumOf, _minimumOf :: Ord a => a -> [a] -> a
_maximumOf x [] = x
_maximumOf x (y : ys) = _maximumOf (max x y) ys
_minimumOf x [] = x
_minimumOf x (y : ys) = _minimumOf (min x y) ys

instance Traversable [] where
  traverse _ [] = pure []
  traverse f (x : xs) = liftA2 (:) (f x) (traverse f xs)
  _mapAccumL _ state [] = (state, [])
  _mapAccumL f state (x : xs) = (final, y : ys)
    where
      (next, y) = f state x
      (final, ys) = _mapAccumL f next xs
  _mapAccumR _ state [] = (state, [])
  _mapAccumR f state (x : xs) = (final, y : ys)
    where
      (final, y) = f next x
      (next, ys) = _mapAccumR f state xs

instance Foldable NonEmpty where
  foldMap f ~(x :| xs) = mappend (f x) (foldMap f xs)
  foldr f z ~(x :| xs) = f x (foldr f z xs)
  foldl f z (x :| xs) = foldl f (f z x) xs
  foldl1 f (x :| xs) = foldl f x xs
  foldr1 f (x :| xs) = foldr1 f (x : xs)
  toList ~(x :| xs) = x : xs

instance Traversable NonEmpty where
  traverse f ~(x :| xs) = liftA2 (:|) (f x) (traverse f xs)

instance Foldable Maybe where
  foldMap f m = maybe mempty f m
  foldr _ z Nothing = z
  foldr f z (Just x) = f x z
  foldl _ z Nothing = z
  foldl f z (Just x) = f z x

instance Traversable Maybe where
  traverse _ Nothing = pure Nothing
  traverse f (Just x) = fmap Just (f x)

instance Foldable (Either e) where
  foldMap _ (Left _) = mempty
  foldMap f (Right x) = f x
  foldr _ z (Left _) = z
  foldr f z (Right x) = f x z

instance Traversable (Either e) where
  traverse _ (Left e) = pure (Left e)
  traverse f (Right x) = fmap Right (f x)

instance Foldable ((,) a) where
  foldMap f (_, x) = f x
  foldr f z (_, x) = f x z
  length _ = 1
  null _ = False

instance Traversable ((,) a) where
  traverse f (a, x) = fmap (\y -> (a, y)) (f x)
