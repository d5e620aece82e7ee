-- A model of Data.Set: the elements in ascending order. As in the real one, a set that is not
-- bottom has all its elements, and none of them is bottom.
module Data.Set.Internal where

import Base hiding
  ( drop, empty, filter, fold, foldl, foldl', foldr, foldr', map, null, splitAt, take, toList
  )
import qualified Base

infixl 9 \\

newtype Set a = MkSet [a]

instance Ord a => Invariant (Set a) where
  _valid s = _ascending (toList s)

_ascending :: Ord a => [a] -> Bool
_ascending (x : y : rest) = x < y && _ascending (y : rest)
_ascending _ = True

_set :: [a] -> Set a
_set xs = _model "Data.Set" (MkSet xs)

toList :: Set a -> [a]
toList (MkSet xs) = _model "Data.Set" xs

-- (:) with a strict tail.
_before :: a -> [a] -> [a]
_before x !rest = x : rest

_whole :: [a] -> [a]
_whole [] = []
_whole (x : xs) = _before x (_whole xs)

instance Eq a => Eq (Set a) where
  s == t = toList s == toList t

instance Ord a => Ord (Set a) where
  compare s t = compare (toList s) (toList t)

instance Show a => Show (Set a) where
  showsPrec level s = _showPrefix level "fromList" [shows (toList s)]

instance Ord a => Semigroup (Set a) where
  s <> t = union s t
  stimes n s = stimesIdempotentMonoid n s

instance Ord a => Monoid (Set a) where
  mempty = empty

instance Foldable Set where
  foldMap f s = foldMap f (toList s)
  foldr f z s = foldr f z s
  foldl f z s = foldl f z s
  foldr' f z s = foldr' f z s
  foldl' f z s = foldl' f z s
  toList s = toList s
  null s = null s
  length s = size s
  minimum s = findMin s
  maximum s = findMax s

-- Building

empty :: Set a
empty = _set []

singleton :: a -> Set a
singleton !x = _set [x]

insert :: Ord a => a -> Set a -> Set a
insert !x s = _set (into (toList s))
  where
    into [] = [x]
    into (y : ys) = case compare x y of
      LT -> x : y : ys
      EQ -> x : ys
      GT -> _before y (into ys)

delete :: Ord a => a -> Set a -> Set a
delete !x s = _set (from (toList s))
  where
    from [] = []
    from (y : ys) = case compare x y of
      LT -> y : ys
      EQ -> ys
      GT -> _before y (from ys)

fromList :: Ord a => [a] -> Set a
fromList xs = Base.foldl (flip insert) empty xs

-- What these make of a list that is out of order is left open by the real ones.

fromAscList :: Eq a => [a] -> Set a
fromAscList xs = fromDistinctAscList (distinct xs)
  where
    distinct (x : y : rest) = if y == x then distinct (x : rest) else x : distinct (y : rest)
    distinct short = short

fromDistinctAscList :: [a] -> Set a
fromDistinctAscList xs = _set (Base.foldr (\ !x rest -> _before x rest) [] xs)

mapMonotonic :: (a -> b) -> Set a -> Set b
mapMonotonic f s = fromDistinctAscList (Base.map f (toList s))

-- Asking

member :: Ord a => a -> Set a -> Bool
member !x s = among (toList s)
  where
    among [] = False
    among (y : ys) = case compare x y of
      LT -> False
      EQ -> True
      GT -> among ys

notMember :: Ord a => a -> Set a -> Bool
notMember x s = not (member x s)

null :: Set a -> Bool
null s = Base.null (toList s)

size :: Set a -> Int
size s = length (toList s)

isSubsetOf :: Ord a => Set a -> Set a -> Bool
isSubsetOf s !t = all (`member` t) (toList s)

isProperSubsetOf :: Ord a => Set a -> Set a -> Bool
isProperSubsetOf s t = size s < size t && isSubsetOf s t

disjoint :: Ord a => Set a -> Set a -> Bool
disjoint s t = all (`notMember` t) (toList s)

valid :: Ord a => Set a -> Bool
valid s = _valid s

lookupLT :: Ord a => a -> Set a -> Maybe a
lookupLT !x s = lookupMax (filter (< x) s)

lookupLE :: Ord a => a -> Set a -> Maybe a
lookupLE !x s = lookupMax (filter (<= x) s)

lookupGT :: Ord a => a -> Set a -> Maybe a
lookupGT !x s = find (> x) (toList s)

lookupGE :: Ord a => a -> Set a -> Maybe a
lookupGE !x s = find (>= x) (toList s)

-- Combining

union :: Ord a => Set a -> Set a -> Set a
union s t = _set (merge (toList s) (toList t))
  where
    merge [] ys = ys
    merge xs [] = xs
    merge (x : xs) (y : ys) = case compare x y of
      LT -> _before x (merge xs (y : ys))
      EQ -> _before x (merge xs ys)
      GT -> _before y (merge (x : xs) ys)

unions :: (Foldable f, Ord a) => f (Set a) -> Set a
unions sets = Base.foldl' union empty sets

intersection :: Ord a => Set a -> Set a -> Set a
intersection s t = filter (`member` t) s

difference :: Ord a => Set a -> Set a -> Set a
difference s t = filter (`notMember` t) s

(\\) :: Ord a => Set a -> Set a -> Set a
s \\ t = difference s t

cartesianProduct :: Set a -> Set b -> Set (a, b)
cartesianProduct !s !t = _set (_whole (liftA2 (,) (toList s) (toList t)))

disjointUnion :: Set a -> Set b -> Set (Either a b)
disjointUnion s t = _set (_whole (Base.map Left (toList s) ++ Base.map Right (toList t)))

powerSet :: Set a -> Set (Set a)
powerSet s = fromDistinctAscList (Base.map _set ([] : inhabited (toList s)))
  where
    inhabited [] = []
    inhabited (x : xs) = Base.map (x :) ([] : inhabited xs) ++ inhabited xs

-- Parts

filter :: (a -> Bool) -> Set a -> Set a
filter p s = _set (_whole (Base.filter p (toList s)))

partition :: (a -> Bool) -> Set a -> (Set a, Set a)
partition p s = _pair (filter p s) (filter (not . p) s)

_pair :: a -> b -> (a, b)
_pair !x !y = (x, y)

split :: Ord a => a -> Set a -> (Set a, Set a)
split x s = _pair (filter (< x) s) (filter (> x) s)

splitMember :: Ord a => a -> Set a -> (Set a, Bool, Set a)
splitMember x s = case split x s of (below, above) -> (below, x `elem` toList s, above)

map :: Ord b => (a -> b) -> Set a -> Set b
map f s = fromList (Base.map f (toList s))

take :: Int -> Set a -> Set a
take n !s = _set (_whole (Base.take n (toList s)))

drop :: Int -> Set a -> Set a
drop n s = _set (Base.drop n (toList s))

splitAt :: Int -> Set a -> (Set a, Set a)
splitAt n s = _pair (take n s) (drop n s)

elemAt :: Int -> Set a -> a
elemAt n s = toList s !! n

lookupIndex :: Ord a => a -> Set a -> Maybe Int
lookupIndex x s = if member x s then Just (size (filter (< x) s)) else Nothing

findIndex :: Ord a => a -> Set a -> Int
findIndex x s = _present (lookupIndex x s)

-- The ends

minView :: Set a -> Maybe (a, Set a)
minView s = case toList s of
  [] -> Nothing
  x : xs -> Just (x, _set xs)

maxView :: Set a -> Maybe (a, Set a)
maxView s = if null s then Nothing else Just (findMax s, deleteMax s)

lookupMin :: Set a -> Maybe a
lookupMin s = if null s then Nothing else Just (findMin s)

lookupMax :: Set a -> Maybe a
lookupMax s = if null s then Nothing else Just (findMax s)

findMin :: Set a -> a
findMin s = head (toList s)

findMax :: Set a -> a
findMax s = last (toList s)

deleteMin :: Set a -> Set a
deleteMin s = _set (Base.drop 1 (toList s))

deleteMax :: Set a -> Set a
deleteMax s = if null s then s else _set (_whole (init (toList s)))

-- Folds

foldr :: (a -> b -> b) -> b -> Set a -> b
foldr f z s = Base.foldr f z (toList s)

fold :: (a -> b -> b) -> b -> Set a -> b
fold f z s = foldr f z s

foldl :: (b -> a -> b) -> b -> Set a -> b
foldl f z s = Base.foldl f z (toList s)

foldr' :: (a -> b -> b) -> b -> Set a -> b
foldr' f z s = Base.foldl' (flip f) z (toDescList s)

foldl' :: (b -> a -> b) -> b -> Set a -> b
foldl' f z s = Base.foldl' f z (toList s)

elems :: Set a -> [a]
elems s = toList s

toAscList :: Set a -> [a]
toAscList s = toList s

toDescList :: Set a -> [a]
toDescList s = reverse (toList s)
