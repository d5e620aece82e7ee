module Data.List.NonEmpty
  ( NonEmpty ((:|)), break, cons, cycle, drop, dropWhile, filter, fromList, group, group1
  , groupAllWith, groupAllWith1, groupBy, groupBy1, groupWith, groupWith1, head, init, inits
  , insert, intersperse, isPrefixOf, iterate, last, length, map, nonEmpty, nub, nubBy, partition
  , repeat, reverse, scanl, scanl1, scanr, scanr1, singleton, some1, sort, sortBy, sortWith, span
  , splitAt, tail, tails, take, takeWhile, toList, transpose, uncons, unfold, unfoldr, unzip, xor
  , zip, zipWith, (!!), (<|)
  ) where

import Base hiding
  ( (!!), break, cycle, drop, dropWhile, filter, head, init, iterate, last, length, map, repeat
  , reverse, scanl, scanl1, scanr, scanr1, span, splitAt, tail, take, takeWhile, toList, unzip, zip
  , zipWith
  )
import qualified Base
import qualified Data.List as List
import Data.Ord (comparing)

infixr 5 <|
infixl 9 !!

nonEmpty :: [a] -> Maybe (NonEmpty a)
nonEmpty [] = Nothing
nonEmpty (x : xs) = Just (x :| xs)

fromList :: [a] -> NonEmpty a
fromList (x : xs) = x :| xs

toList :: NonEmpty a -> [a]
toList ~(x :| xs) = x : xs

singleton :: a -> NonEmpty a
singleton x = x :| []

(<|) :: a -> NonEmpty a -> NonEmpty a
x <| xs = x :| toList xs

cons :: a -> NonEmpty a -> NonEmpty a
cons x xs = x <| xs

uncons :: NonEmpty a -> (a, Maybe (NonEmpty a))
uncons ~(x :| xs) = (x, nonEmpty xs)

head :: NonEmpty a -> a
head (x :| _) = x

tail :: NonEmpty a -> [a]
tail (_ :| xs) = xs

last :: NonEmpty a -> a
last xs = Base.last (toList xs)

init :: NonEmpty a -> [a]
init xs = Base.init (toList xs)

length :: NonEmpty a -> Int
length (_ :| xs) = _next (Base.length xs)

(!!) :: NonEmpty a -> Int -> a
xs !! n = toList xs Base.!! n

map :: (a -> b) -> NonEmpty a -> NonEmpty b
map f xs = fmap f xs

reverse :: NonEmpty a -> NonEmpty a
reverse xs = fromList (Base.reverse (toList xs))

intersperse :: a -> NonEmpty a -> NonEmpty a
intersperse gap ~(x :| xs) = x :| case xs of
  [] -> []
  _ -> gap : List.intersperse gap xs

transpose :: NonEmpty (NonEmpty a) -> NonEmpty (NonEmpty a)
transpose rows = fmap fromList (fromList (List.transpose (toList (fmap toList rows))))

xor :: NonEmpty Bool -> Bool
xor (b :| bs) = foldr (\x rest -> if x then not rest else rest) b bs

some1 :: Alternative f => f a -> f (NonEmpty a)
some1 m = liftA2 (:|) m (many m)

-- From seeds

unfoldr :: (a -> (b, Maybe a)) -> a -> NonEmpty b
unfoldr f seed = case f seed of
  (x, next) -> x :| List.unfoldr (fmap f) next

iterate :: (a -> a) -> a -> NonEmpty a
iterate f x = x :| Base.iterate f (f x)

repeat :: a -> NonEmpty a
repeat x = x :| Base.repeat x

cycle :: NonEmpty a -> NonEmpty a
cycle xs = fromList (Base.cycle (toList xs))

-- Scans

inits :: Foldable f => f a -> NonEmpty [a]
inits t = fromList (List.inits (Base.toList t))

tails :: Foldable f => f a -> NonEmpty [a]
tails t = fromList (List.tails (Base.toList t))

scanl :: Foldable f => (b -> a -> b) -> b -> f a -> NonEmpty b
scanl f z t = fromList (Base.scanl f z (Base.toList t))

scanr :: Foldable f => (a -> b -> b) -> b -> f a -> NonEmpty b
scanr f z t = fromList (Base.scanr f z (Base.toList t))

scanl1 :: (a -> a -> a) -> NonEmpty a -> NonEmpty a
scanl1 f xs = fromList (Base.scanl1 f (toList xs))

scanr1 :: (a -> a -> a) -> NonEmpty a -> NonEmpty a
scanr1 f xs = fromList (Base.scanr1 f (toList xs))

-- Parts

take :: Int -> NonEmpty a -> [a]
take n xs = Base.take n (toList xs)

drop :: Int -> NonEmpty a -> [a]
drop n xs = Base.drop n (toList xs)

splitAt :: Int -> NonEmpty a -> ([a], [a])
splitAt n xs = Base.splitAt n (toList xs)

takeWhile :: (a -> Bool) -> NonEmpty a -> [a]
takeWhile p xs = Base.takeWhile p (toList xs)

dropWhile :: (a -> Bool) -> NonEmpty a -> [a]
dropWhile p xs = Base.dropWhile p (toList xs)

span :: (a -> Bool) -> NonEmpty a -> ([a], [a])
span p xs = Base.span p (toList xs)

break :: (a -> Bool) -> NonEmpty a -> ([a], [a])
break p xs = Base.break p (toList xs)

filter :: (a -> Bool) -> NonEmpty a -> [a]
filter p xs = Base.filter p (toList xs)

partition :: (a -> Bool) -> NonEmpty a -> ([a], [a])
partition p xs = List.partition p (toList xs)

isPrefixOf :: Eq a => [a] -> NonEmpty a -> Bool
isPrefixOf [] _ = True
isPrefixOf (x : xs) (y :| ys) = x == y && List.isPrefixOf xs ys

-- Groups

groupBy :: Foldable f => (a -> a -> Bool) -> f a -> [NonEmpty a]
groupBy same t = Base.map fromList (List.groupBy same (Base.toList t))

group :: (Foldable f, Eq a) => f a -> [NonEmpty a]
group t = groupBy (==) t

groupWith :: (Foldable f, Eq b) => (a -> b) -> f a -> [NonEmpty a]
groupWith key t = groupBy (\x y -> key x == key y) t

groupAllWith :: Ord b => (a -> b) -> [a] -> [NonEmpty a]
groupAllWith key xs = groupWith key (List.sortBy (comparing key) xs)

groupBy1 :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupBy1 same (x :| xs) = fromList (groupBy same (x : xs))

group1 :: Eq a => NonEmpty a -> NonEmpty (NonEmpty a)
group1 xs = groupBy1 (==) xs

groupWith1 :: Eq b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupWith1 key xs = groupBy1 (\x y -> key x == key y) xs

groupAllWith1 :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupAllWith1 key xs = groupWith1 key (sortWith key xs)

-- As sets, and in order

nub :: Eq a => NonEmpty a -> NonEmpty a
nub xs = nubBy (==) xs

nubBy :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty a
nubBy same (x :| xs) = x :| List.nubBy same (Base.filter (\y -> not (same x y)) xs)

insert :: (Foldable f, Ord a) => a -> f a -> NonEmpty a
insert x t = fromList (List.insert x (Base.toList t))

sort :: Ord a => NonEmpty a -> NonEmpty a
sort xs = fromList (List.sort (toList xs))

sortBy :: (a -> a -> Ordering) -> NonEmpty a -> NonEmpty a
sortBy order xs = fromList (List.sortBy order (toList xs))

sortWith :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty a
sortWith key xs = sortBy (comparing key) xs

-- Zipping

zip :: NonEmpty a -> NonEmpty b -> NonEmpty (a, b)
zip xs ys = zipWith (,) xs ys

zipWith :: (a -> b -> c) -> NonEmpty a -> NonEmpty b -> NonEmpty c
zipWith f ~(x :| xs) ~(y :| ys) = f x y :| Base.zipWith f xs ys

unzip :: Functor f => f (a, b) -> (f a, f b)
unzip m = (fmap fst m, fmap snd m)
