module Data.IntMap.Strict
  ( IntMap, Key, adjust, adjustWithKey, alter, alterF, assocs, compose, delete, deleteFindMax
  , deleteFindMin, deleteMax, deleteMin, difference, differenceWith, differenceWithKey, disjoint
  , elems, empty, filter, filterWithKey, findMax, findMin, findWithDefault, foldMapWithKey, foldl
  , foldl', foldlWithKey, foldlWithKey', foldr, foldr', foldrWithKey, foldrWithKey', fromAscList
  , fromAscListWith, fromAscListWithKey, fromDistinctAscList, fromList, fromListWith
  , fromListWithKey, fromSet, insert, insertLookupWithKey, insertWith, insertWithKey, intersection
  , intersectionWith, intersectionWithKey, isProperSubmapOf, isProperSubmapOfBy, isSubmapOf
  , isSubmapOfBy, keys, keysSet, lookup, lookupGE, lookupGT, lookupLE, lookupLT, lookupMax
  , lookupMin, map, mapAccum, mapAccumRWithKey, mapAccumWithKey, mapEither, mapEitherWithKey
  , mapKeys, mapKeysMonotonic, mapKeysWith, mapMaybe, mapMaybeWithKey, mapWithKey, maxView
  , maxViewWithKey, member, mergeWithKey, minView, minViewWithKey, notMember, null, partition
  , partitionWithKey, restrictKeys, showTree, showTreeWith, singleton, size, split, splitLookup
  , splitRoot, toAscList, toDescList, toList, traverseMaybeWithKey, traverseWithKey, union
  , unionWith, unionWithKey, unions, unionsWith, update, updateLookupWithKey, updateMax
  , updateMaxWithKey, updateMin, updateMinWithKey, updateWithKey, withoutKeys, (!), (!?), (\\)
  ) where

import Base (Applicative, Either, Foldable, Functor, Maybe, fmap)
import qualified Base
import Data.IntMap.Internal hiding
  ( adjust, adjustWithKey, alter, alterF, fromAscList, fromDistinctAscList, fromList,
    fromListWith, fromListWithKey, fromSet, insert, insertLookupWithKey, insertWith,
    insertWithKey, intersectionWith, intersectionWithKey, map, mapAccum, mapAccumWithKey,
    mapEither, mapEitherWithKey, mapKeysWith, mapMaybe, mapMaybeWithKey, mapWithKey, singleton,
    traverseWithKey, unionWith, unionWithKey, unionsWith, update, updateWithKey )
import Data.IntSet.Internal (IntSet, Key, _toSet)
import qualified Data.Map.Strict.Internal as Map

singleton :: Key -> a -> IntMap a
singleton key x = _intMap (Map.singleton key x)

insert :: Key -> a -> IntMap a -> IntMap a
insert key x m = _intMap (Map.insert key x (_toMap m))

insertWith :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWith f key x m = _intMap (Map.insertWith f key x (_toMap m))

updateWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> IntMap a
updateWithKey f key m = _intMap (Map.updateWithKey f key (_toMap m))

alter :: (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
alter f key m = _intMap (Map.alter f key (_toMap m))

fromDistinctAscList :: [(Key, a)] -> IntMap a
fromDistinctAscList entries = _intMap (Map.fromDistinctAscList entries)

unionWithKey :: (Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey f m n = _intMap (Map.unionWithKey f (_toMap m) (_toMap n))

mapMaybeWithKey :: (Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeWithKey f m = _intMap (Map.mapMaybeWithKey f (_toMap m))

mapWithKey :: (Key -> a -> b) -> IntMap a -> IntMap b
mapWithKey f m = _intMap (Map.mapWithKey f (_toMap m))

map :: (a -> b) -> IntMap a -> IntMap b
map f m = _intMap (Map.map f (_toMap m))

traverseWithKey :: Applicative t => (Key -> a -> t b) -> IntMap a -> t (IntMap b)
traverseWithKey f m = fmap _intMap (Map.traverseWithKey f (_toMap m))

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
