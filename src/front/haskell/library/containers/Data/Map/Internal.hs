-- A model of Data.Map: the entries in ascending order of their keys. As in the real one, a map that
-- is not bottom has all its entries, and none of its keys is bottom.
module Data.Map.Internal where

import Base hiding
  ( drop, empty, filter, foldl, foldl', foldr, foldr', lookup, map, null, splitAt, take, toList
  )
import qualified Base
import Data.Set.Internal (Set, _ascending, _before, _pair, _set, _whole)
import qualified Data.Set.Internal as Set
import Data.Traversable (mapAccumL)

infixl 9 !, !?, \\

newtype Map k a = MkMap [(k, a)]

instance Ord k => Invariant (Map k a) where
  _valid m = _ascending (keys m)

_map :: [(k, a)] -> Map k a
_map entries = _model "Data.Map" (MkMap entries)

toList :: Map k a -> [(k, a)]
toList (MkMap entries) = _model "Data.Map" entries

instance (Eq k, Eq a) => Eq (Map k a) where
  m == n = size m == size n && toList m == toList n

instance (Ord k, Ord a) => Ord (Map k a) where
  compare m n = compare (toList m) (toList n)

instance (Show k, Show a) => Show (Map k a) where
  showsPrec level m = _showPrefix level "fromList" [shows (toList m)]

instance Ord k => Semigroup (Map k a) where
  m <> n = union m n
  stimes n m = stimesIdempotentMonoid n m

instance Ord k => Monoid (Map k a) where
  mempty = empty

instance Functor (Map k) where
  fmap f m = map f m

instance Foldable (Map k) where
  foldMap f m = foldMap f (elems m)
  foldr f z m = foldr f z m
  foldl f z m = foldl f z m
  foldr' f z m = foldr' f z m
  foldl' f z m = foldl' f z m
  toList m = elems m
  null m = null m
  length m = size m
  maximum m = maximum (elems m)
  minimum m = minimum (elems m)

instance Traversable (Map k) where
  traverse f m = traverseWithKey (\_ x -> f x) m

-- Asking

lookup :: Ord k => k -> Map k a -> Maybe a
lookup !key m = among (toList m)
  where
    among [] = Nothing
    among ((k, x) : rest) = case compare key k of
      LT -> Nothing
      EQ -> Just x
      GT -> among rest

(!?) :: Ord k => Map k a -> k -> Maybe a
(!?) m key = lookup key m

(!) :: Ord k => Map k a -> k -> a
(!) m key = _present (lookup key m)

findWithDefault :: Ord k => a -> k -> Map k a -> a
findWithDefault z key m = maybe z id (lookup key m)

member :: Ord k => k -> Map k a -> Bool
member key m = maybe False (\_ -> True) (lookup key m)

notMember :: Ord k => k -> Map k a -> Bool
notMember key m = not (member key m)

null :: Map k a -> Bool
null m = Base.null (toList m)

size :: Map k a -> Int
size m = length (toList m)

valid :: Ord k => Map k a -> Bool
valid m = _valid m

lookupLT :: Ord k => k -> Map k a -> Maybe (k, a)
lookupLT !key m = lookupMax (filterWithKey (\k _ -> k < key) m)

lookupLE :: Ord k => k -> Map k a -> Maybe (k, a)
lookupLE !key m = lookupMax (filterWithKey (\k _ -> k <= key) m)

lookupGT :: Ord k => k -> Map k a -> Maybe (k, a)
lookupGT !key m = find (\(k, _) -> k > key) (toList m)

lookupGE :: Ord k => k -> Map k a -> Maybe (k, a)
lookupGE !key m = find (\(k, _) -> k >= key) (toList m)

isSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
isSubmapOfBy same m n =
  size m <= size n && all (\(k, x) -> maybe False (same x) (lookup k n)) (toList m)

isSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
isSubmapOf m n = isSubmapOfBy (==) m n

isProperSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
isProperSubmapOfBy same m n = size m < size n && isSubmapOfBy same m n

isProperSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
isProperSubmapOf m n = isProperSubmapOfBy (==) m n

disjoint :: Ord k => Map k a -> Map k b -> Bool
disjoint m n = all (`notMember` n) (keys m)

keys :: Map k a -> [k]
keys m = Base.map fst (toList m)

elems :: Map k a -> [a]
elems m = Base.map snd (toList m)

assocs :: Map k a -> [(k, a)]
assocs m = toList m

toAscList :: Map k a -> [(k, a)]
toAscList m = toList m

toDescList :: Map k a -> [(k, a)]
toDescList m = reverse (toList m)

keysSet :: Map k a -> Set k
keysSet m = _set (_whole (keys m))

-- One key at a time

-- Puts what `found` makes of the entry with the key in its place, or else adds `absent`.
_edit :: Ord k => k -> Maybe (k, a) -> (k -> a -> Maybe (k, a)) -> Map k a -> Map k a
_edit !key absent found m = _map (at (toList m))
  where
    at [] = maybe [] (: []) absent
    at ((k, x) : rest) = case compare key k of
      LT -> maybe id (:) absent ((k, x) : rest)
      EQ -> maybe id (:) (found k x) rest
      GT -> _before (k, x) (at rest)

empty :: Map k a
empty = _map []

singleton :: k -> a -> Map k a
singleton !key x = _map [(key, x)]

insert :: Ord k => k -> a -> Map k a -> Map k a
insert key x m = insertWith const key x m

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith f !key new m = _map (into (toList m))
  where
    into [] = [(key, new)]
    into ((k, x) : rest) = case compare key k of
      LT -> (key, new) : (k, x) : rest
      EQ -> (key, f new x) : rest
      GT -> _before (k, x) (into rest)

delete :: Ord k => k -> Map k a -> Map k a
delete key m = _edit key Nothing (\_ _ -> Nothing) m

updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey f key m = _edit key Nothing (\k x -> fmap ((,) k) (f k x)) m

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter f key m = _edit key (fmap ((,) key) (f Nothing)) (\k x -> fmap ((,) k) (f (Just x))) m

-- Whole maps

fromDistinctAscList :: [(k, a)] -> Map k a
fromDistinctAscList entries = _map (Base.foldr (\(!k, x) rest -> _before (k, x) rest) [] entries)

unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey f m n = _merge (\k x y -> Just (f k x y)) m n

_merge :: Ord k => (k -> a -> a -> Maybe a) -> Map k a -> Map k a -> Map k a
_merge f m n = _map (merge (toList m) (toList n))
  where
    merge [] others = others
    merge entries [] = entries
    merge ((j, x) : xs) ((k, y) : ys) = case compare j k of
      LT -> _before (j, x) (merge xs ((k, y) : ys))
      EQ -> maybe id (\z -> _before (j, z)) (f j x y) (merge xs ys)
      GT -> _before (k, y) (merge ((j, x) : xs) ys)

union :: Ord k => Map k a -> Map k a -> Map k a
union m n = unionWithKey (\_ x _ -> x) m n

unions :: (Foldable f, Ord k) => f (Map k a) -> Map k a
unions maps = Base.foldl' union empty maps

intersection :: Ord k => Map k a -> Map k b -> Map k a
intersection m n = filterWithKey (\k _ -> member k n) m

difference :: Ord k => Map k a -> Map k b -> Map k a
difference m n = filterWithKey (\k _ -> notMember k n) m

(\\) :: Ord k => Map k a -> Map k b -> Map k a
m \\ n = difference m n

restrictKeys :: Ord k => Map k a -> Set k -> Map k a
restrictKeys m s = filterWithKey (\k _ -> Set.member k s) m

withoutKeys :: Ord k => Map k a -> Set k -> Map k a
withoutKeys m s = filterWithKey (\k _ -> Set.notMember k s) m

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey f m = _map (each (toList m))
  where
    each [] = []
    each ((k, x) : rest) = _before (k, f k x) (each rest)

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey f m = _map (each (toList m))
  where
    each [] = []
    each ((k, x) : rest) = case f k x of
      Nothing -> each rest
      Just y -> _before (k, y) (each rest)

traverseWithKey :: Applicative t => (k -> a -> t b) -> Map k a -> t (Map k b)
traverseWithKey f m =
  fmap (\xs -> _map (_whole (zip (keys m) xs))) (traverse (\(k, x) -> f k x) (toList m))

mapKeys :: Ord j => (k -> j) -> Map k a -> Map j a
mapKeys f m = fromList [(f k, x) | (k, x) <- toList m]

mapKeysMonotonic :: (k -> j) -> Map k a -> Map j a
mapKeysMonotonic f m = fromDistinctAscList [(f k, x) | (k, x) <- toList m]

filterWithKey :: (k -> a -> Bool) -> Map k a -> Map k a
filterWithKey p m = mapMaybeWithKey (\k x -> if p k x then Just x else Nothing) m

filter :: (a -> Bool) -> Map k a -> Map k a
filter p m = filterWithKey (\_ x -> p x) m

partitionWithKey :: (k -> a -> Bool) -> Map k a -> (Map k a, Map k a)
partitionWithKey p m = _pair (filterWithKey p m) (filterWithKey (\k x -> not (p k x)) m)

partition :: (a -> Bool) -> Map k a -> (Map k a, Map k a)
partition p m = partitionWithKey (\_ x -> p x) m

split :: Ord k => k -> Map k a -> (Map k a, Map k a)
split !key m = _pair (filterWithKey (\k _ -> k < key) m) (filterWithKey (\k _ -> k > key) m)

splitLookup :: Ord k => k -> Map k a -> (Map k a, Maybe a, Map k a)
splitLookup key m = case split key m of (below, above) -> (below, lookup key m, above)

-- By position

take :: Int -> Map k a -> Map k a
take n !m = _map (_whole (Base.take n (toList m)))

drop :: Int -> Map k a -> Map k a
drop n m = _map (Base.drop n (toList m))

splitAt :: Int -> Map k a -> (Map k a, Map k a)
splitAt n m = _pair (take n m) (drop n m)

elemAt :: Int -> Map k a -> (k, a)
elemAt n m = toList m !! n

lookupIndex :: Ord k => k -> Map k a -> Maybe Int
lookupIndex key m = Set.lookupIndex key (keysSet m)

findIndex :: Ord k => k -> Map k a -> Int
findIndex key m = _present (lookupIndex key m)

-- The ends

findMin :: Map k a -> (k, a)
findMin m = head (toList m)

findMax :: Map k a -> (k, a)
findMax m = last (toList m)

lookupMin :: Map k a -> Maybe (k, a)
lookupMin m = if null m then Nothing else Just (findMin m)

lookupMax :: Map k a -> Maybe (k, a)
lookupMax m = if null m then Nothing else Just (findMax m)

deleteMin :: Map k a -> Map k a
deleteMin m = _map (Base.drop 1 (toList m))

deleteMax :: Map k a -> Map k a
deleteMax m = if null m then m else _map (_whole (init (toList m)))

minViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
minViewWithKey m = if null m then Nothing else Just (findMin m, deleteMin m)

maxViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
maxViewWithKey m = if null m then Nothing else Just (findMax m, deleteMax m)

minView :: Map k a -> Maybe (a, Map k a)
minView m = if null m then Nothing else Just (snd (findMin m), deleteMin m)

maxView :: Map k a -> Maybe (a, Map k a)
maxView m = if null m then Nothing else Just (snd (findMax m), deleteMax m)

-- Folds

foldrWithKey :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey f z m = Base.foldr (\(k, x) rest -> f k x rest) z (toList m)

foldlWithKey :: (b -> k -> a -> b) -> b -> Map k a -> b
foldlWithKey f z m = Base.foldl (\done (k, x) -> f done k x) z (toList m)

foldrWithKey' :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey' f z m = Base.foldl' (\rest (k, x) -> f k x rest) z (toDescList m)

foldlWithKey' :: (b -> k -> a -> b) -> b -> Map k a -> b
foldlWithKey' f z m = Base.foldl' (\done (k, x) -> f done k x) z (toList m)

foldMapWithKey :: Monoid b => (k -> a -> b) -> Map k a -> b
foldMapWithKey f m = foldMap (\(k, x) -> f k x) (toList m)

foldr :: (a -> b -> b) -> b -> Map k a -> b
foldr f z m = foldrWithKey (\_ x rest -> f x rest) z m

foldl :: (b -> a -> b) -> b -> Map k a -> b
foldl f z m = foldlWithKey (\done _ x -> f done x) z m

foldr' :: (a -> b -> b) -> b -> Map k a -> b
foldr' f z m = foldrWithKey' (\_ x rest -> f x rest) z m

foldl' :: (b -> a -> b) -> b -> Map k a -> b
foldl' f z m = foldlWithKey' (\done _ x -> f done x) z m

-- In terms of those above. Data.Map.Strict has its own of each.

map :: (a -> b) -> Map k a -> Map k b
map f m = mapWithKey (\_ x -> f x) m

insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey f key x m = insertWith (f key) key x m

insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey f key x m = _pair (lookup key m) (insertWithKey f key x m)

update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update f key m = updateWithKey (\_ x -> f x) key m

adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey f key m = updateWithKey (\k x -> Just (f k x)) key m

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust f key m = updateWithKey (\_ x -> Just (f x)) key m

alterF :: (Functor f, Ord k) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF f key m = let !old = lookup key m in fmap (\new -> alter (\_ -> new) key m) (f old)

fromList :: Ord k => [(k, a)] -> Map k a
fromList entries = Base.foldl (\m (k, x) -> insert k x m) empty entries

fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey f entries = Base.foldl (\m (k, x) -> insertWithKey f k x m) empty entries

fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith f entries = fromListWithKey (\_ -> f) entries

fromAscList :: Eq k => [(k, a)] -> Map k a
fromAscList entries = fromDistinctAscList (distinct entries)
  where
    distinct (x : y : rest) | fst y == fst x = distinct (y : rest)
    distinct (x : rest) = x : distinct rest
    distinct [] = []

fromSet :: (k -> a) -> Set k -> Map k a
fromSet f s = fromDistinctAscList [(k, f k) | k <- Set.toList s]

unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith f m n = unionWithKey (\_ -> f) m n

unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith f maps = Base.foldl' (unionWith f) empty maps

intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey f m n = mapMaybeWithKey (\k x -> fmap (f k x) (lookup k n)) m

intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith f m n = intersectionWithKey (\_ -> f) m n

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe f m = mapMaybeWithKey (\_ x -> f x) m

mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey f m = _pair (side Just (\_ -> Nothing)) (side (\_ -> Nothing) Just)
  where side left right = mapMaybeWithKey (\k x -> either left right (f k x)) m

mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEither f m = mapEitherWithKey (\_ x -> f x) m

mapKeysWith :: Ord j => (a -> a -> a) -> (k -> j) -> Map k a -> Map j a
mapKeysWith f rename m = fromListWith f [(rename k, x) | (k, x) <- toList m]

mapAccumWithKey :: (s -> k -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccumWithKey f state m = (final, _map (_whole (zip (keys m) results)))
  where (final, results) = m `seq` mapAccumL (\s (k, x) -> f s k x) state (toList m)

mapAccum :: (s -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccum f state m = mapAccumWithKey (\s _ x -> f s x) state m
