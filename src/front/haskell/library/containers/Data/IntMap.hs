module Data.IntMap
  ( IntMap, Key, adjust, adjustWithKey, alter, alterF, assocs, compose, delete, deleteFindMax
  , deleteFindMin, deleteMax, deleteMin, difference, differenceWith, differenceWithKey, disjoint
  , elems, empty, filter, filterWithKey, findMax, findMin, findWithDefault, fold, foldMapWithKey
  , foldWithKey, foldl, foldl', foldlWithKey, foldlWithKey', foldr, foldr', foldrWithKey
  , foldrWithKey', fromAscList, fromAscListWith, fromAscListWithKey, fromDistinctAscList, fromList
  , fromListWith, fromListWithKey, fromSet, insert, insertLookupWithKey, insertWith, insertWith'
  , insertWithKey, insertWithKey', intersection, intersectionWith, intersectionWithKey
  , isProperSubmapOf, isProperSubmapOfBy, isSubmapOf, isSubmapOfBy, keys, keysSet, lookup, lookupGE
  , lookupGT, lookupLE, lookupLT, lookupMax, lookupMin, map, mapAccum, mapAccumRWithKey
  , mapAccumWithKey, mapEither, mapEitherWithKey, mapKeys, mapKeysMonotonic, mapKeysWith, mapMaybe
  , mapMaybeWithKey, mapWithKey, maxView, maxViewWithKey, member, mergeWithKey, minView
  , minViewWithKey, notMember, null, partition, partitionWithKey, restrictKeys, showTree
  , showTreeWith, singleton, size, split, splitLookup, splitRoot, toAscList, toDescList, toList
  , traverseMaybeWithKey, traverseWithKey, union, unionWith, unionWithKey, unions, unionsWith
  , update, updateLookupWithKey, updateMax, updateMaxWithKey, updateMin, updateMinWithKey
  , updateWithKey, withoutKeys, (!), (!?), (\\)
  ) where

import Data.IntMap.Internal
import Data.IntSet.Internal (Key)
