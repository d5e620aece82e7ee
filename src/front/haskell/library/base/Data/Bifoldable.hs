module Data.Bifoldable
  ( Bifoldable (bifold, bifoldMap, bifoldl, bifoldr), biList, biall, biand, biany, biasum, biconcat
  , biconcatMap, bielem, bifind, bifoldl', bifoldl1, bifoldlM, bifoldr', bifoldr1, bifoldrM
  , biforM_, bifor_, bilength, bimapM_, bimaximum, bimaximumBy, biminimum, biminimumBy, bimsum
  , binotElem, binull, bior, biproduct, bisequenceA_, bisequence_, bisum, bitraverse_
  ) where

import Base

class Bifoldable p where
  bifold :: Monoid m => p m m -> m
  bifoldMap :: Monoid m => (a -> m) -> (b -> m) -> p a b -> m
  bifoldr :: (a -> c -> c) -> (b -> c -> c) -> c -> p a b -> c
  bifoldl :: (c -> a -> c) -> (c -> b -> c) -> c -> p a b -> c
  bifold p = bifoldMap id id p
  bifoldMap f g p = bifoldr (mappend . f) (mappend . g) mempty p
  bifoldr f g z p = appEndo (bifoldMap (Endo . f) (Endo . g) p) z
  bifoldl f g z p = appEndo (getDual (bifoldMap (Dual . Endo . flip f) (Dual . Endo . flip g) p)) z

instance Bifoldable (,) where
  bifoldMap f g p = mappend (f (fst p)) (g (snd p))

instance Bifoldable ((,,) x) where
  bifoldMap f g ~(_, a, b) = mappend (f a) (g b)

instance Bifoldable Either where
  bifoldMap f g e = either f g e

instance Bifoldable Const where
  bifoldMap f _ (Const a) = f a

biList :: Bifoldable p => p a a -> [a]
biList p = bifoldr (:) (:) [] p

binull :: Bifoldable p => p a b -> Bool
binull p = bifoldr (\_ _ -> False) (\_ _ -> False) True p

bilength :: Bifoldable p => p a b -> Int
bilength p = bifoldl' (\n _ -> _next n) (\n _ -> _next n) 0 p

bifoldl' :: Bifoldable p => (c -> a -> c) -> (c -> b -> c) -> c -> p a b -> c
bifoldl' f g z p =
  bifoldr (\x next done -> next $! f done x) (\y next done -> next $! g done y) id p z

bifoldr1 :: Bifoldable p => (a -> a -> a) -> p a a -> a
bifoldr1 f p = _present (bifoldr step step Nothing p)
  where step x rest = Just (maybe x (f x) rest)

bifoldl1 :: Bifoldable p => (a -> a -> a) -> p a a -> a
bifoldl1 f p = _present (bifoldl step step Nothing p)
  where step done y = Just (maybe y (\x -> f x y) done)

biconcat :: Bifoldable p => p [a] [a] -> [a]
biconcat p = bifold p

biconcatMap :: Bifoldable p => (a -> [c]) -> (b -> [c]) -> p a b -> [c]
biconcatMap f g p = bifoldMap f g p

biany :: Bifoldable p => (a -> Bool) -> (b -> Bool) -> p a b -> Bool
biany f g p = getAny (bifoldMap (Any . f) (Any . g) p)

biall :: Bifoldable p => (a -> Bool) -> (b -> Bool) -> p a b -> Bool
biall f g p = getAll (bifoldMap (All . f) (All . g) p)

biand :: Bifoldable p => p Bool Bool -> Bool
biand p = biall id id p

bior :: Bifoldable p => p Bool Bool -> Bool
bior p = biany id id p

bielem :: (Bifoldable p, Eq a) => a -> p a a -> Bool
bielem x p = biany (== x) (== x) p

binotElem :: (Bifoldable p, Eq a) => a -> p a a -> Bool
binotElem x p = not (bielem x p)

bimaximumBy :: Bifoldable p => (a -> a -> Ordering) -> p a a -> a
bimaximumBy order p = bifoldr1 (\x y -> if order x y == GT then x else y) p

biminimumBy :: Bifoldable p => (a -> a -> Ordering) -> p a a -> a
biminimumBy order p = bifoldr1 (\x y -> if order x y == GT then y else x) p

bitraverse_ :: (Bifoldable p, Applicative f) => (a -> f c) -> (b -> f d) -> p a b -> f ()
bitraverse_ f g p = bifoldr (\x rest -> f x *> rest) (\y rest -> g y *> rest) (pure ()) p

bifor_ :: (Bifoldable p, Applicative f) => p a b -> (a -> f c) -> (b -> f d) -> f ()
bifor_ p f g = bitraverse_ f g p
