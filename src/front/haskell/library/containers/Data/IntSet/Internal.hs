-- A model of Data.IntSet: that of Data.Set, at Int.
module Data.IntSet.Internal where

import Base hiding (empty, filter, fold, foldl, foldl', foldr, foldr', map, null, toList)
import qualified Base
import Data.Set.Internal (Set)
import qualified Data.Set.Internal as Set

infixl 9 \\

type Key = Int

newtype IntSet = MkIntSet (Set Key) deriving newtype (Eq, Ord, Show, Semigroup, Monoid)

_intSet :: Set Key -> IntSet
_intSet s = _model "Data.IntSet" (MkIntSet s)

_toSet :: IntSet -> Set Key
_toSet (MkIntSet s) = _model "Data.IntSet" s

toList :: IntSet -> [Key]
toList s = Set.toList (_toSet s)

empty :: IntSet
empty = _intSet Set.empty

singleton :: Key -> IntSet
singleton key = _intSet (Set.singleton key)

insert :: Key -> IntSet -> IntSet
insert key s = _intSet (Set.insert key (_toSet s))

delete :: Key -> IntSet -> IntSet
delete key s = _intSet (Set.delete key (_toSet s))

fromList :: [Key] -> IntSet
fromList entries = _intSet (Set.fromList entries)

fromAscList :: [Key] -> IntSet
fromAscList entries = _intSet (Set.fromAscList entries)

fromDistinctAscList :: [Key] -> IntSet
fromDistinctAscList entries = _intSet (Set.fromDistinctAscList entries)

mapMonotonic :: (Key -> Key) -> IntSet -> IntSet
mapMonotonic f s = _intSet (Set.mapMonotonic f (_toSet s))

member :: Key -> IntSet -> Bool
member key s = Set.member key (_toSet s)

notMember :: Key -> IntSet -> Bool
notMember key s = Set.notMember key (_toSet s)

null :: IntSet -> Bool
null s = Set.null (_toSet s)

size :: IntSet -> Int
size s = Set.size (_toSet s)

isSubsetOf :: IntSet -> IntSet -> Bool
isSubsetOf s t = Set.isSubsetOf (_toSet s) (_toSet t)

isProperSubsetOf :: IntSet -> IntSet -> Bool
isProperSubsetOf s t = Set.isProperSubsetOf (_toSet s) (_toSet t)

disjoint :: IntSet -> IntSet -> Bool
disjoint s t = Set.disjoint (_toSet s) (_toSet t)

lookupLT :: Key -> IntSet -> Maybe Key
lookupLT key s = Set.lookupLT key (_toSet s)

lookupLE :: Key -> IntSet -> Maybe Key
lookupLE key s = Set.lookupLE key (_toSet s)

lookupGT :: Key -> IntSet -> Maybe Key
lookupGT key s = Set.lookupGT key (_toSet s)

lookupGE :: Key -> IntSet -> Maybe Key
lookupGE key s = Set.lookupGE key (_toSet s)

union :: IntSet -> IntSet -> IntSet
union s t = _intSet (Set.union (_toSet s) (_toSet t))

unions :: Foldable f => f IntSet -> IntSet
unions each = _intSet (Set.unions (Base.map _toSet (Base.toList each)))

intersection :: IntSet -> IntSet -> IntSet
intersection s t = _intSet (Set.intersection (_toSet s) (_toSet t))

difference :: IntSet -> IntSet -> IntSet
difference s t = _intSet (Set.difference (_toSet s) (_toSet t))

(\\) :: IntSet -> IntSet -> IntSet
(\\) s t = _intSet ((Set.\\) (_toSet s) (_toSet t))

filter :: (Key -> Bool) -> IntSet -> IntSet
filter f s = _intSet (Set.filter f (_toSet s))

partition :: (Key -> Bool) -> IntSet -> (IntSet, IntSet)
partition f s = case Set.partition f (_toSet s) of (a, b) -> (_intSet a, _intSet b)

split :: Key -> IntSet -> (IntSet, IntSet)
split key s = case Set.split key (_toSet s) of (a, b) -> (_intSet a, _intSet b)

splitMember :: Key -> IntSet -> (IntSet, Bool, IntSet)
splitMember key s = case Set.splitMember key (_toSet s) of (a, b, c) -> (_intSet a, b, _intSet c)

map :: (Key -> Key) -> IntSet -> IntSet
map f s = _intSet (Set.map f (_toSet s))

minView :: IntSet -> Maybe (Key, IntSet)
minView s = fmap (fmap _intSet) (Set.minView (_toSet s))

maxView :: IntSet -> Maybe (Key, IntSet)
maxView s = fmap (fmap _intSet) (Set.maxView (_toSet s))

findMin :: IntSet -> Key
findMin s = Set.findMin (_toSet s)

findMax :: IntSet -> Key
findMax s = Set.findMax (_toSet s)

deleteMin :: IntSet -> IntSet
deleteMin s = _intSet (Set.deleteMin (_toSet s))

deleteMax :: IntSet -> IntSet
deleteMax s = _intSet (Set.deleteMax (_toSet s))

foldr :: (Key -> b -> b) -> b -> IntSet -> b
foldr f x s = Set.foldr f x (_toSet s)

fold :: (Key -> b -> b) -> b -> IntSet -> b
fold f x s = Set.fold f x (_toSet s)

foldl :: (b -> Key -> b) -> b -> IntSet -> b
foldl f x s = Set.foldl f x (_toSet s)

foldr' :: (Key -> b -> b) -> b -> IntSet -> b
foldr' f x s = Set.foldr' f x (_toSet s)

foldl' :: (b -> Key -> b) -> b -> IntSet -> b
foldl' f x s = Set.foldl' f x (_toSet s)

elems :: IntSet -> [Key]
elems s = Set.elems (_toSet s)

toAscList :: IntSet -> [Key]
toAscList s = Set.toAscList (_toSet s)

toDescList :: IntSet -> [Key]
toDescList s = Set.toDescList (_toSet s)
