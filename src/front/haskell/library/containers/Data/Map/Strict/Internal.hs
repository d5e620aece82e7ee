-- The operations of the model of Data.Map that force the values which they store.
module Data.Map.Strict.Internal where

import Base hiding (empty, lookup, map, toList)
import Data.Map.Internal (Map, _edit, _merge, empty, lookup, toList)
import qualified Data.Map.Internal as Lazy
import Data.Set.Internal (Set, _pair)
import qualified Data.Set.Internal as Set

_forced :: Maybe a -> Maybe a
_forced Nothing = Nothing
_forced (Just !x) = Just x

singleton :: k -> a -> Map k a
singleton key !x = Lazy.singleton key x

insert :: Ord k => k -> a -> Map k a -> Map k a
insert key !x m = Lazy.insert key x m

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith f key new m = insert key (maybe new (f new) (lookup key m)) m

updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey f key m = Lazy.updateWithKey (\k x -> _forced (f k x)) key m

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter f key m = Lazy.alter (\old -> _forced (f old)) key m

fromDistinctAscList :: [(k, a)] -> Map k a
fromDistinctAscList entries = map id (Lazy.fromDistinctAscList entries)

unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey f m n = _merge (\k x y -> Just $! f k x y) m n

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey f m = Lazy.mapMaybeWithKey (\k x -> _forced (f k x)) m

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey f m = Lazy.mapMaybeWithKey (\k x -> Just $! f k x) m

map :: (a -> b) -> Map k a -> Map k b
map f m = mapWithKey (\_ x -> f x) m

traverseWithKey :: Applicative t => (k -> a -> t b) -> Map k a -> t (Map k b)
traverseWithKey f m = fmap (map id) (Lazy.traverseWithKey f m)

-- In terms of those above, as in Data.Map.Internal.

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
