module Data.Tree
  ( Forest, Tree (Node, rootLabel, subForest), drawForest, drawTree, flatten, foldTree, levels
  , unfoldForest, unfoldForestM, unfoldForestM_BF, unfoldTree, unfoldTreeM, unfoldTreeM_BF
  ) where

import Base

data Tree a = Node {rootLabel :: a, subForest :: [Tree a]} deriving (Eq, Show)

type Forest a = [Tree a]

instance Functor Tree where
  fmap f (Node x ts) = Node (f x) (map (fmap f) ts)

instance Applicative Tree where
  pure x = Node x []
  Node f fs <*> t@(Node x ts) = Node (f x) (map (fmap f) ts ++ map (<*> t) fs)

instance Monad Tree where
  Node x ts >>= f = case f x of Node y us -> Node y (us ++ map (>>= f) ts)

instance Foldable Tree where
  foldMap f (Node x ts) = mappend (f x) (foldMap (foldMap f) ts)
  null _ = False
  toList t = flatten t

instance Traversable Tree where
  traverse f (Node x ts) = liftA2 Node (f x) (traverse (traverse f) ts)

flatten :: Tree a -> [a]
flatten (Node x ts) = x : concatMap flatten ts

levels :: Tree a -> [[a]]
levels t = rows [t]
  where
    rows [] = []
    rows ts = map rootLabel ts : rows (concatMap subForest ts)

foldTree :: (a -> [b] -> b) -> Tree a -> b
foldTree f (Node x ts) = f x (map (foldTree f) ts)

unfoldTree :: (b -> (a, [b])) -> b -> Tree a
unfoldTree f seed = Node (fst step) (unfoldForest f (snd step))
  where step = f seed

unfoldForest :: (b -> (a, [b])) -> [b] -> [Tree a]
unfoldForest f seeds = map (unfoldTree f) seeds

unfoldTreeM :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
unfoldTreeM f seed = f seed >>= \(x, seeds) -> unfoldForestM f seeds >>= \ts -> return (Node x ts)

unfoldForestM :: Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldForestM f seeds = mapM (unfoldTreeM f) seeds
