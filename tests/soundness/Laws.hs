-- Rules that hold, at least of total inputs, for the soundness tests to spoil.
module Laws where

data Tree a = Leaf | Node (Tree a) a (Tree a)

mirror :: Tree a -> Tree a
mirror Leaf = Leaf
mirror (Node l x r) = Node (mirror r) x (mirror l)

items :: Tree a -> [a]
items Leaf = []
items (Node l x r) = items l ++ x : items r

both :: Bool -> Bool -> Bool
both True True = True
both _ _ = False

{-# RULES
"mirror" forall t. mirror (mirror t) = t
"items" forall t. items (mirror t) = reverse (items t)
"both" forall a b. both a b = a && b
"map/map" forall f g xs. map f (map g xs) = map (f . g) xs
"foldr/append" forall f z xs ys. foldr f z (xs ++ ys) = foldr f (foldr f z ys) xs
"filter" forall p q xs. filter p (filter q xs) = filter (\x -> q x && p x) xs
"elem" forall x xs ys. elem x (xs ++ ys) = elem x xs || elem x ys
"unzip" forall ps. map fst ps = fst (unzip ps)
"take" forall n xs. take n xs ++ drop n xs = xs
  #-}
