module Data.Set
  ( Set, alterF, cartesianProduct, delete, deleteAt, deleteFindMax, deleteFindMin, deleteMax
  , deleteMin, difference, disjoint, disjointUnion, drop, dropWhileAntitone, elemAt, elems, empty
  , filter, findIndex, findMax, findMin, fold, foldl, foldl', foldr, foldr', fromAscList
  , fromDescList, fromDistinctAscList, fromDistinctDescList, fromList, insert, intersection
  , isProperSubsetOf, isSubsetOf, lookupGE, lookupGT, lookupIndex, lookupLE, lookupLT, lookupMax
  , lookupMin, map, mapMonotonic, maxView, member, minView, notMember, null, partition, powerSet
  , showTree, showTreeWith, singleton, size, spanAntitone, split, splitAt, splitMember, splitRoot
  , take, takeWhileAntitone, toAscList, toDescList, toList, union, unions, valid, (\\)
  ) where

import Data.Set.Internal
