-- | Lists of numbers that are kept in rising order.
module SortedList (SortedList, fromList, toList, insert, member, size) where

newtype SortedList = SortedList [Int] deriving (Eq, Show)

fromList :: [Int] -> SortedList
fromList = foldr insert (SortedList [])

toList :: SortedList -> [Int]
toList (SortedList xs) = xs

insert :: Int -> SortedList -> SortedList
insert x (SortedList xs) = SortedList (go xs)
  where
    go = \case
      y : ys | y < x -> y : go ys
      ys -> x : ys

-- | It stops at the first element that is large enough.
member :: Int -> SortedList -> Bool
member x (SortedList xs) = go xs
  where
    go = \case
      [] -> False
      y : ys -> if y < x then go ys else y == x

size :: SortedList -> Int
size = length . toList
