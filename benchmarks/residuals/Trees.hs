-- A pipeline over a type of one's own.
module Trees (run) where

data Tree a = Leaf a | Node (Tree a) (Tree a)

grow :: Int -> Int -> Tree Int
grow low high
  | low >= high = Leaf low
  | otherwise = Node (grow low middle) (grow (middle + 1) high)
  where middle = (low + high) `div` 2

mapTree :: (a -> b) -> Tree a -> Tree b
mapTree f (Leaf x) = Leaf (f x)
mapTree f (Node l r) = Node (mapTree f l) (mapTree f r)

mirror :: Tree a -> Tree a
mirror (Leaf x) = Leaf x
mirror (Node l r) = Node (mirror r) (mirror l)

total :: Tree Int -> Int
total (Leaf x) = x
total (Node l r) = total l + total r

run :: Int -> Int
run n = total (mapTree (* 3) (mirror (mapTree (+ 1) (grow 1 (4 * n)))))
