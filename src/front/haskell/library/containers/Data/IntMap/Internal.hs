-- A model of Data.IntMap: that of Data.Map, at Int.
module Data.IntMap.Internal where

import Base hiding (empty, filter, foldl, foldl', foldr, foldr', lookup, map, null, toList)
import qualified Base
import Data.IntSet.Internal (IntSet, Key, _intSet, _toSet)
import Data.Map.Internal (Map)
import qualified Data.Map.Internal as Map

infixl 9 !, !?, \\

newtype IntMap a = MkIntMap (Map Key a)
  deriving newtype (Eq, Ord, Show, Semigroup, Monoid, Functor, Foldable)

instance Traversable IntMap where
  traverse f m = traverseWithKey (\_ x -> f x) m

_intMap :: Map Key a -> IntMap a
_intMap m = _model "Data.IntMap" (MkIntMap m)

_toMap :: IntMap a -> Map Key a
_toMap (MkIntMap m) = _model "Data.IntMap" m

toList :: IntMap a -> [(Key, a)]
toList m = Map.toList (_toMap m)

lookup :: Key -> IntMap a -> Maybe a
lookup key m = Map.lookup key (_toMap m)

(!?) :: IntMap a -> Key -> Maybe a
(!?) m key = (Map.!?) (_toMap m) key

(!) :: IntMap a -> Key -> a
(!) m key = (Map.!) (_toMap m) key

findWithDefault :: a -> Key -> IntMap a -> a
findWithDefault x key m = Map.findWithDefault x key (_toMap m)

member :: Key -> IntMap a -> Bool
member key m = Map.member key (_toMap m)

notMember :: Key -> IntMap a -> Bool
notMember key m = Map.notMember key (_toMap m)

null :: IntMap a -> Bool
null m = Map.null (_toMap m)

size :: IntMap a -> Int
size m = Map.size (_toMap m)

lookupLT :: Key -> IntMap a -> Maybe (Key, a)
lookupLT key m = Map.lookupLT key (_toMap m)

lookupLE :: Key -> IntMap a -> Maybe (Key, a)
lookupLE key m = Map.lookupLE key (_toMap m)

lookupGT :: Key -> IntMap a -> Maybe (Key, a)
lookupGT key m = Map.lookupGT key (_toMap m)

lookupGE :: Key -> IntMap a -> Maybe (Key, a)
lookupGE key m = Map.lookupGE key (_toMap m)

isSubmapOfBy :: (a -> b -> Bool) -> IntMap a -> IntMap b -> Bool
isSubmapOfBy f m n = Map.isSubmapOfBy f (_toMap m) (_toMap n)

isSubmapOf :: Eq a => IntMap a -> IntMap a -> Bool
isSubmapOf m n = Map.isSubmapOf (_toMap m) (_toMap n)

isProperSubmapOfBy :: (a -> b -> Bool) -> IntMap a -> IntMap b -> Bool
isProperSubmapOfBy f m n = Map.isProperSubmapOfBy f (_toMap m) (_toMap n)

isProperSubmapOf :: Eq a => IntMap a -> IntMap a -> Bool
isProperSubmapOf m n = Map.isProperSubmapOf (_toMap m) (_toMap n)

disjoint :: IntMap a -> IntMap b -> Bool
disjoint m n = Map.disjoint (_toMap m) (_toMap n)

keys :: IntMap a -> [Key]
keys m = Map.keys (_toMap m)

elems :: IntMap a -> [a]
elems m = Map.elems (_toMap m)

assocs :: IntMap a -> [(Key, a)]
assocs m = Map.assocs (_toMap m)

toAscList :: IntMap a -> [(Key, a)]
toAscList m = Map.toAscList (_toMap m)

toDescList :: IntMap a -> [(Key, a)]
toDescList m = Map.toDescList (_toMap m)

keysSet :: IntMap a -> IntSet
keysSet m = _intSet (Map.keysSet (_toMap m))

empty :: IntMap a
empty = _intMap Map.empty

singleton :: Key -> a -> IntMap a
singleton key x = _intMap (Map.singleton key x)

insert :: Key -> a -> IntMap a -> IntMap a
insert key x m = _intMap (Map.insert key x (_toMap m))

insertWith :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWith f key x m = _intMap (Map.insertWith f key x (_toMap m))

delete :: Key -> IntMap a -> IntMap a
delete key m = _intMap (Map.delete key (_toMap m))

updateWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> IntMap a
updateWithKey f key m = _intMap (Map.updateWithKey f key (_toMap m))

alter :: (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
alter f key m = _intMap (Map.alter f key (_toMap m))

fromDistinctAscList :: [(Key, a)] -> IntMap a
fromDistinctAscList entries = _intMap (Map.fromDistinctAscList entries)

unionWithKey :: (Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey f m n = _intMap (Map.unionWithKey f (_toMap m) (_toMap n))

union :: IntMap a -> IntMap a -> IntMap a
union m n = _intMap (Map.union (_toMap m) (_toMap n))

unions :: Foldable f => f (IntMap a) -> IntMap a
unions each = _intMap (Map.unions (Base.map _toMap (Base.toList each)))

intersection :: IntMap a -> IntMap b -> IntMap a
intersection m n = _intMap (Map.intersection (_toMap m) (_toMap n))

difference :: IntMap a -> IntMap b -> IntMap a
difference m n = _intMap (Map.difference (_toMap m) (_toMap n))

(\\) :: IntMap a -> IntMap b -> IntMap a
(\\) m n = _intMap ((Map.\\) (_toMap m) (_toMap n))

restrictKeys :: IntMap a -> IntSet -> IntMap a
restrictKeys m s = _intMap (Map.restrictKeys (_toMap m) (_toSet s))

withoutKeys :: IntMap a -> IntSet -> IntMap a
withoutKeys m s = _intMap (Map.withoutKeys (_toMap m) (_toSet s))

mapWithKey :: (Key -> a -> b) -> IntMap a -> IntMap b
mapWithKey f m = _intMap (Map.mapWithKey f (_toMap m))

mapMaybeWithKey :: (Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeWithKey f m = _intMap (Map.mapMaybeWithKey f (_toMap m))

traverseWithKey :: Applicative t => (Key -> a -> t b) -> IntMap a -> t (IntMap b)
traverseWithKey f m = fmap _intMap (Map.traverseWithKey f (_toMap m))

mapKeys :: (Key -> Key) -> IntMap a -> IntMap a
mapKeys f m = _intMap (Map.mapKeys f (_toMap m))

mapKeysMonotonic :: (Key -> Key) -> IntMap a -> IntMap a
mapKeysMonotonic f m = _intMap (Map.mapKeysMonotonic f (_toMap m))

filterWithKey :: (Key -> a -> Bool) -> IntMap a -> IntMap a
filterWithKey f m = _intMap (Map.filterWithKey f (_toMap m))

filter :: (a -> Bool) -> IntMap a -> IntMap a
filter f m = _intMap (Map.filter f (_toMap m))

partitionWithKey :: (Key -> a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partitionWithKey f m = case Map.partitionWithKey f (_toMap m) of (a, b) -> (_intMap a, _intMap b)

partition :: (a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partition f m = case Map.partition f (_toMap m) of (a, b) -> (_intMap a, _intMap b)

split :: Key -> IntMap a -> (IntMap a, IntMap a)
split key m = case Map.split key (_toMap m) of (a, b) -> (_intMap a, _intMap b)

splitLookup :: Key -> IntMap a -> (IntMap a, Maybe a, IntMap a)
splitLookup key m = case Map.splitLookup key (_toMap m) of (a, b, c) -> (_intMap a, b, _intMap c)

findMin :: IntMap a -> (Key, a)
findMin m = Map.findMin (_toMap m)

findMax :: IntMap a -> (Key, a)
findMax m = Map.findMax (_toMap m)

lookupMin :: IntMap a -> Maybe (Key, a)
lookupMin m = Map.lookupMin (_toMap m)

lookupMax :: IntMap a -> Maybe (Key, a)
lookupMax m = Map.lookupMax (_toMap m)

deleteMin :: IntMap a -> IntMap a
deleteMin m = _intMap (Map.deleteMin (_toMap m))

deleteMax :: IntMap a -> IntMap a
deleteMax m = _intMap (Map.deleteMax (_toMap m))

minViewWithKey :: IntMap a -> Maybe ((Key, a), IntMap a)
minViewWithKey m = fmap (fmap _intMap) (Map.minViewWithKey (_toMap m))

maxViewWithKey :: IntMap a -> Maybe ((Key, a), IntMap a)
maxViewWithKey m = fmap (fmap _intMap) (Map.maxViewWithKey (_toMap m))

minView :: IntMap a -> Maybe (a, IntMap a)
minView m = fmap (fmap _intMap) (Map.minView (_toMap m))

maxView :: IntMap a -> Maybe (a, IntMap a)
maxView m = fmap (fmap _intMap) (Map.maxView (_toMap m))

foldrWithKey :: (Key -> a -> b -> b) -> b -> IntMap a -> b
foldrWithKey f x m = Map.foldrWithKey f x (_toMap m)

foldlWithKey :: (b -> Key -> a -> b) -> b -> IntMap a -> b
foldlWithKey f x m = Map.foldlWithKey f x (_toMap m)

foldrWithKey' :: (Key -> a -> b -> b) -> b -> IntMap a -> b
foldrWithKey' f x m = Map.foldrWithKey' f x (_toMap m)

foldlWithKey' :: (b -> Key -> a -> b) -> b -> IntMap a -> b
foldlWithKey' f x m = Map.foldlWithKey' f x (_toMap m)

foldMapWithKey :: Monoid b => (Key -> a -> b) -> IntMap a -> b
foldMapWithKey f m = Map.foldMapWithKey f (_toMap m)

foldr :: (a -> b -> b) -> b -> IntMap a -> b
foldr f x m = Map.foldr f x (_toMap m)

foldl :: (b -> a -> b) -> b -> IntMap a -> b
foldl f x m = Map.foldl f x (_toMap m)

foldr' :: (a -> b -> b) -> b -> IntMap a -> b
foldr' f x m = Map.foldr' f x (_toMap m)

foldl' :: (b -> a -> b) -> b -> IntMap a -> b
foldl' f x m = Map.foldl' f x (_toMap m)

map :: (a -> b) -> IntMap a -> IntMap b
map f m = _intMap (Map.map f (_toMap m))

insertWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey f key x m = _intMap (Map.insertWithKey f key x (_toMap m))

insertLookupWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> (Maybe a, IntMap a)
insertLookupWithKey f key x m =
  case Map.insertLookupWithKey f key x (_toMap m) of (a, b) -> (a, _intMap b)

update :: (a -> Maybe a) -> Key -> IntMap a -> IntMap a
update f key m = _intMap (Map.update f key (_toMap m))

adjustWithKey :: (Key -> a -> a) -> Key -> IntMap a -> IntMap a
adjustWithKey f key m = _intMap (Map.adjustWithKey f key (_toMap m))

adjust :: (a -> a) -> Key -> IntMap a -> IntMap a
adjust f key m = _intMap (Map.adjust f key (_toMap m))

alterF :: Functor f => (Maybe a -> f (Maybe a)) -> Key -> IntMap a -> f (IntMap a)
alterF f key m = fmap (\new -> alter (\_ -> new) key m) (f (lookup key m))

fromList :: [(Key, a)] -> IntMap a
fromList entries = _intMap (Map.fromList entries)

fromListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWithKey f entries = _intMap (Map.fromListWithKey f entries)

fromListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWith f entries = _intMap (Map.fromListWith f entries)

fromAscList :: [(Key, a)] -> IntMap a
fromAscList entries = _intMap (Map.fromAscList entries)

fromSet :: (Key -> a) -> IntSet -> IntMap a
fromSet f s = _intMap (Map.fromSet f (_toSet s))

unionWith :: (a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWith f m n = _intMap (Map.unionWith f (_toMap m) (_toMap n))

unionsWith :: Foldable f => (a -> a -> a) -> f (IntMap a) -> IntMap a
unionsWith f each = _intMap (Map.unionsWith f (Base.map _toMap (Base.toList each)))

intersectionWithKey :: (Key -> a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWithKey f m n = _intMap (Map.intersectionWithKey f (_toMap m) (_toMap n))

intersectionWith :: (a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWith f m n = _intMap (Map.intersectionWith f (_toMap m) (_toMap n))

mapMaybe :: (a -> Maybe b) -> IntMap a -> IntMap b
mapMaybe f m = _intMap (Map.mapMaybe f (_toMap m))

mapEitherWithKey :: (Key -> a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEitherWithKey f m = case Map.mapEitherWithKey f (_toMap m) of (a, b) -> (_intMap a, _intMap b)

mapEither :: (a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEither f m = case Map.mapEither f (_toMap m) of (a, b) -> (_intMap a, _intMap b)

mapKeysWith :: (a -> a -> a) -> (Key -> Key) -> IntMap a -> IntMap a
mapKeysWith f g m = _intMap (Map.mapKeysWith f g (_toMap m))

mapAccumWithKey :: (s -> Key -> a -> (s, b)) -> s -> IntMap a -> (s, IntMap b)
mapAccumWithKey f x m = case Map.mapAccumWithKey f x (_toMap m) of (a, b) -> (a, _intMap b)

mapAccum :: (s -> a -> (s, b)) -> s -> IntMap a -> (s, IntMap b)
mapAccum f x m = case Map.mapAccum f x (_toMap m) of (a, b) -> (a, _intMap b)
