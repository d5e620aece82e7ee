module Data.Functor.Classes
  ( Eq1 (liftEq), Eq2 (liftEq2), Ord1 (liftCompare), Ord2 (liftCompare2)
  , Read1 (liftReadList, liftReadListPrec, liftReadPrec, liftReadsPrec)
  , Read2 (liftReadList2, liftReadListPrec2, liftReadPrec2, liftReadsPrec2)
  , Show1 (liftShowList, liftShowsPrec), Show2 (liftShowList2, liftShowsPrec2), compare1, compare2
  , eq1, eq2, liftReadList2Default, liftReadListDefault, liftReadListPrec2Default
  , liftReadListPrecDefault, readBinaryWith, readData, readPrec1, readPrec2, readUnaryWith
  , readsBinary1, readsBinaryWith, readsData, readsPrec1, readsPrec2, readsUnary, readsUnary1
  , readsUnaryWith, showsBinary1, showsBinaryWith, showsPrec1, showsPrec2, showsUnary, showsUnary1
  , showsUnaryWith
  ) where

import Base

class Eq1 f where
  liftEq :: (a -> b -> Bool) -> f a -> f b -> Bool

class Eq1 f => Ord1 f where
  liftCompare :: (a -> b -> Ordering) -> f a -> f b -> Ordering

class Show1 f where
  liftShowsPrec :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> Int -> f a -> ShowS
  liftShowList :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> [f a] -> ShowS
  liftShowList one several xs = showListWith (liftShowsPrec one several 0) xs

class Eq2 f where
  liftEq2 :: (a -> b -> Bool) -> (c -> d -> Bool) -> f a c -> f b d -> Bool

class Eq2 f => Ord2 f where
  liftCompare2 :: (a -> b -> Ordering) -> (c -> d -> Ordering) -> f a c -> f b d -> Ordering

eq1 :: (Eq1 f, Eq a) => f a -> f a -> Bool
eq1 x y = liftEq (==) x y

compare1 :: (Ord1 f, Ord a) => f a -> f a -> Ordering
compare1 x y = liftCompare compare x y

showsPrec1 :: (Show1 f, Show a) => Int -> f a -> ShowS
showsPrec1 level x = liftShowsPrec showsPrec showList level x

eq2 :: (Eq2 f, Eq a, Eq b) => f a b -> f a b -> Bool
eq2 x y = liftEq2 (==) (==) x y

compare2 :: (Ord2 f, Ord a, Ord b) => f a b -> f a b -> Ordering
compare2 x y = liftCompare2 compare compare x y

showsUnaryWith :: (Int -> a -> ShowS) -> String -> Int -> a -> ShowS
showsUnaryWith one name level x = _showPrefix level name [one 11 x]

showsBinaryWith :: (Int -> a -> ShowS) -> (Int -> b -> ShowS) -> String -> Int -> a -> b -> ShowS
showsBinaryWith one other name level x y = _showPrefix level name [one 11 x, other 11 y]

instance Eq1 Maybe where
  liftEq _ Nothing Nothing = True
  liftEq same (Just x) (Just y) = same x y
  liftEq _ _ _ = False

instance Ord1 Maybe where
  liftCompare _ Nothing Nothing = EQ
  liftCompare _ Nothing (Just _) = LT
  liftCompare _ (Just _) Nothing = GT
  liftCompare order (Just x) (Just y) = order x y

instance Show1 Maybe where
  liftShowsPrec _ _ _ Nothing = showString "Nothing"
  liftShowsPrec one _ level (Just x) = showsUnaryWith one "Just" level x

instance Eq1 [] where
  liftEq _ [] [] = True
  liftEq same (x : xs) (y : ys) = same x y && liftEq same xs ys
  liftEq _ _ _ = False

instance Ord1 [] where
  liftCompare _ [] [] = EQ
  liftCompare _ [] (_ : _) = LT
  liftCompare _ (_ : _) [] = GT
  liftCompare order (x : xs) (y : ys) = order x y <> liftCompare order xs ys

instance Show1 [] where
  liftShowsPrec _ several _ xs = several xs

instance Eq1 NonEmpty where
  liftEq same (x :| xs) (y :| ys) = same x y && liftEq same xs ys

instance Ord1 NonEmpty where
  liftCompare order (x :| xs) (y :| ys) = order x y <> liftCompare order xs ys

instance Eq1 Identity where
  liftEq same (Identity x) (Identity y) = same x y

instance Ord1 Identity where
  liftCompare order (Identity x) (Identity y) = order x y

instance Show1 Identity where
  liftShowsPrec one _ level (Identity x) = showsUnaryWith one "Identity" level x

instance Eq2 (,) where
  liftEq2 f g (a, b) (x, y) = f a x && g b y

instance Ord2 (,) where
  liftCompare2 f g (a, b) (x, y) = f a x <> g b y

instance Eq a => Eq1 ((,) a) where
  liftEq same x y = liftEq2 (==) same x y

instance Ord a => Ord1 ((,) a) where
  liftCompare order x y = liftCompare2 compare order x y

instance Eq2 Either where
  liftEq2 f _ (Left x) (Left y) = f x y
  liftEq2 _ g (Right x) (Right y) = g x y
  liftEq2 _ _ _ _ = False

instance Ord2 Either where
  liftCompare2 f _ (Left x) (Left y) = f x y
  liftCompare2 _ _ (Left _) (Right _) = LT
  liftCompare2 _ _ (Right _) (Left _) = GT
  liftCompare2 _ g (Right x) (Right y) = g x y

instance Eq a => Eq1 (Either a) where
  liftEq same x y = liftEq2 (==) same x y

instance Ord a => Ord1 (Either a) where
  liftCompare order x y = liftCompare2 compare order x y

instance Eq a => Eq1 (Const a) where
  liftEq _ (Const x) (Const y) = x == y

instance Ord a => Ord1 (Const a) where
  liftCompare _ (Const x) (Const y) = compare x y
