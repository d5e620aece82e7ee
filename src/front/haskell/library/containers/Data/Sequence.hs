-- A model of Data.Sequence: a list. As in the real one, a sequence that is not bottom is finite.
module Data.Sequence
  ( Seq ((:<|), (:|>), Empty), ViewL ((:<), EmptyL), ViewR ((:>), EmptyR), adjust, adjust', breakl
  , breakr, chunksOf, cycleTaking, deleteAt, drop, dropWhileL, dropWhileR, elemIndexL, elemIndexR
  , elemIndicesL, elemIndicesR, empty, filter, findIndexL, findIndexR, findIndicesL, findIndicesR
  , foldMapWithIndex, foldlWithIndex, foldrWithIndex, fromArray, fromFunction, fromList, index
  , inits, insertAt, intersperse, iterateN, length, lookup, mapWithIndex, null, partition
  , replicate, replicateA, replicateM, reverse, scanl, scanl1, scanr, scanr1, singleton, sort
  , sortBy, sortOn, spanl, spanr, splitAt, tails, take, takeWhileL, takeWhileR, traverseWithIndex
  , unfoldl, unfoldr, unstableSort, unstableSortBy, unstableSortOn, unzip, unzipWith, update, viewl
  , viewr, zip, zip3, zip4, zipWith, zipWith3, zipWith4, (!?), (<|), (><), (|>)
  ) where

import Base hiding
  ( drop, empty, filter, length, lookup, null, replicate, reverse, scanl, scanl1, scanr, scanr1
  , splitAt, take, unzip, zip, zip3, zipWith, zipWith3
  )
import qualified Base
import qualified Data.List as List
import Data.Set.Internal (_whole)

infixr 5 <|, ><, :<, :<|
infixl 5 |>, :>, :|>

newtype Seq a = MkSeq [a]

data ViewL a = EmptyL | a :< Seq a deriving (Eq, Ord, Show, Functor, Foldable, Traversable)
data ViewR a = EmptyR | Seq a :> a deriving (Eq, Ord, Show, Functor, Foldable, Traversable)

pattern Empty :: Seq a
pattern Empty <- (null -> True) where Empty = empty

pattern (:<|) :: a -> Seq a -> Seq a
pattern x :<| s <- (viewl -> x :< s) where x :<| s = x <| s

pattern (:|>) :: Seq a -> a -> Seq a
pattern s :|> x <- (viewr -> s :> x) where s :|> x = s |> x

-- For a list that is known to be bottom or whole.
_seq :: [a] -> Seq a
_seq xs = _model "Data.Sequence" (MkSeq xs)

_items :: Seq a -> [a]
_items (MkSeq xs) = _model "Data.Sequence" xs

instance Eq a => Eq (Seq a) where
  s == t = length s == length t && _items s == _items t

instance Ord a => Ord (Seq a) where
  compare s t = compare (_items s) (_items t)

instance Show a => Show (Seq a) where
  showsPrec level s = _showPrefix level "fromList" [shows (_items s)]

instance Semigroup (Seq a) where
  s <> t = s >< t
  stimes n !s = if n <= 0 then empty else s >< stimes (n - 1) s

instance Monoid (Seq a) where
  mempty = empty

instance Functor Seq where
  fmap f s = fromList (map f (_items s))

instance Applicative Seq where
  pure x = singleton x
  fs <*> xs = fromList (_items fs <*> _items xs)

instance Monad Seq where
  s >>= f = fromList (concatMap (\x -> _items (f x)) (_items s))

instance MonadFail Seq where
  fail _ = empty

instance Alternative Seq where
  empty = empty
  s <|> t = s >< t

instance MonadPlus Seq

instance Foldable Seq where
  foldMap f s = foldMap f (_items s)
  foldr f z s = foldr f z (_items s)
  foldl f z s = foldl f z (_items s)
  toList s = _items s
  null s = null s
  length s = length s

instance Traversable Seq where
  traverse f s = fmap _seq (traverse f (_items s))

-- Building

fromList :: [a] -> Seq a
fromList xs = _seq (_whole xs)

empty :: Seq a
empty = _seq []

singleton :: a -> Seq a
singleton x = _seq [x]

(<|) :: a -> Seq a -> Seq a
(<|) x !s = _seq (x : _items s)

(|>) :: Seq a -> a -> Seq a
s |> x = fromList (_items s ++ [x])

(><) :: Seq a -> Seq a -> Seq a
s >< t = fromList (_items s ++ _items t)

replicate :: Int -> a -> Seq a
replicate n x | n >= 0 = fromList (Base.replicate n x)

fromFunction :: Int -> (Int -> a) -> Seq a
fromFunction n f | n >= 0 = fromList (map f [0 .. n - 1])

iterateN :: Int -> (a -> a) -> a -> Seq a
iterateN n f x | n >= 0 = fromList (Base.take n (iterate f x))

unfoldr :: (b -> Maybe (a, b)) -> b -> Seq a
unfoldr f seed = fromList (List.unfoldr f seed)

-- Asking

null :: Seq a -> Bool
null s = Base.null (_items s)

length :: Seq a -> Int
length s = Base.length (_items s)

viewl :: Seq a -> ViewL a
viewl s = case _items s of
  [] -> EmptyL
  x : xs -> x :< _seq xs

viewr :: Seq a -> ViewR a
viewr s = if null s then EmptyR else fromList (init (_items s)) :> last (_items s)

_has :: Seq a -> Int -> Bool
_has !s n = 0 <= n && n < length s

lookup :: Int -> Seq a -> Maybe a
lookup n s = if _has s n then Just (index s n) else Nothing

(!?) :: Seq a -> Int -> Maybe a
(!?) s n = lookup n s

index :: Seq a -> Int -> a
index s n = _items s !! n

elemIndexL :: Eq a => a -> Seq a -> Maybe Int
elemIndexL x s = List.elemIndex x (_items s)

elemIndicesL :: Eq a => a -> Seq a -> [Int]
elemIndicesL x s = List.elemIndices x (_items s)

findIndexL :: (a -> Bool) -> Seq a -> Maybe Int
findIndexL p s = List.findIndex p (_items s)

findIndicesL :: (a -> Bool) -> Seq a -> [Int]
findIndicesL p s = List.findIndices p (_items s)

-- Changing

adjust :: (a -> a) -> Int -> Seq a -> Seq a
adjust f n s = if _has s n then take n s >< f (index s n) <| drop (n + 1) s else s

update :: Int -> a -> Seq a -> Seq a
update n x s = adjust (\_ -> x) n s

insertAt :: Int -> a -> Seq a -> Seq a
insertAt n x s = take n s >< x <| drop n s

deleteAt :: Int -> Seq a -> Seq a
deleteAt n s = if _has s n then take n s >< drop (n + 1) s else s

reverse :: Seq a -> Seq a
reverse s = fromList (Base.reverse (_items s))

intersperse :: a -> Seq a -> Seq a
intersperse gap s = fromList (List.intersperse gap (_items s))

mapWithIndex :: (Int -> a -> b) -> Seq a -> Seq b
mapWithIndex f s = fromList (Base.zipWith f [0 .. length s] (_items s))

scanl :: (b -> a -> b) -> b -> Seq a -> Seq b
scanl f z s = fromList (Base.scanl f z (_items s))

scanr :: (a -> b -> b) -> b -> Seq a -> Seq b
scanr f z s = fromList (Base.scanr f z (_items s))

sort :: Ord a => Seq a -> Seq a
sort s = fromList (List.sort (_items s))

sortBy :: (a -> a -> Ordering) -> Seq a -> Seq a
sortBy order s = fromList (List.sortBy order (_items s))

sortOn :: Ord b => (a -> b) -> Seq a -> Seq a
sortOn key s = sortBy (\x y -> compare (key x) (key y)) s

-- Parts

take :: Int -> Seq a -> Seq a
take n !s = fromList (Base.take n (_items s))

drop :: Int -> Seq a -> Seq a
drop n s = _seq (Base.drop n (_items s))

splitAt :: Int -> Seq a -> (Seq a, Seq a)
splitAt !n !s = (take n s, drop n s)

filter :: (a -> Bool) -> Seq a -> Seq a
filter p s = fromList (Base.filter p (_items s))

partition :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
partition p s = let !yes = filter p s in (yes, filter (not . p) s)

takeWhileL :: (a -> Bool) -> Seq a -> Seq a
takeWhileL p s = fromList (takeWhile p (_items s))

dropWhileL :: (a -> Bool) -> Seq a -> Seq a
dropWhileL p s = _seq (dropWhile p (_items s))

takeWhileR :: (a -> Bool) -> Seq a -> Seq a
takeWhileR p s = reverse (takeWhileL p (reverse s))

dropWhileR :: (a -> Bool) -> Seq a -> Seq a
dropWhileR p s = reverse (dropWhileL p (reverse s))

spanl :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
spanl p s = let !front = takeWhileL p s in (front, dropWhileL p s)

breakl :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
breakl p s = spanl (not . p) s

inits :: Seq a -> Seq (Seq a)
inits s = fromList (map _seq (List.inits (_items s)))

tails :: Seq a -> Seq (Seq a)
tails s = fromList (map _seq (List.tails (_items s)))

-- Zipping

zipWith :: (a -> b -> c) -> Seq a -> Seq b -> Seq c
zipWith f s !t = fromList (Base.zipWith f (_items s) (_items t))

zip :: Seq a -> Seq b -> Seq (a, b)
zip s t = zipWith (,) s t

zipWith3 :: (a -> b -> c -> d) -> Seq a -> Seq b -> Seq c -> Seq d
zipWith3 f s t u = zipWith ($) (zipWith f s t) u

zip3 :: Seq a -> Seq b -> Seq c -> Seq (a, b, c)
zip3 s t u = zipWith3 (,,) s t u
