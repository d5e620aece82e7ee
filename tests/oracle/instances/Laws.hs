{-# LANGUAGE FlexibleContexts #-}
{-# LANGUAGE ScopedTypeVariables #-}
-- The laws of the classes as QuickCheck properties, under the titles that alike gives them.
module Laws where

import Control.Applicative
import Control.Monad
import Data.Functor.Compose
import Data.Functor.Identity
import Data.List.NonEmpty (NonEmpty (..))
import Data.Semigroup (sconcat)
import Test.QuickCheck
import Test.QuickCheck.Random (mkQCGen)

type Laws = [(String, Property)]

forAny :: (Arbitrary a, Testable p) => (a -> p) -> Property
forAny = forAllBlind arbitrary

type Lawful f o = (f Int -> o) -> Laws

lawsOfEq, lawsOfOrd :: (Arbitrary t, Ord t) => (t -> o) -> Laws
lawsOfEq obs = ternary obs
  [ ("reflexivity", \x _ _ -> x == x)
  , ("symmetry", \x y _ -> (x == y) == (y == x))
  , ("transitivity", \x y z -> not (x == y && y == z) || x == z)
  , ("default of ==", \x y _ -> (x == y) == not (x /= y)) ]
lawsOfOrd obs = ternary obs
  [ ("totality", \x y _ -> x <= y || y <= x)
  , ("transitivity", \x y z -> not (x <= y && y <= z) || x <= z)
  , ("antisymmetry", \x y _ -> not (x <= y && y <= x) || x == y)
  , ("default of <=", \x y _ -> (x <= y) == (compare x y /= GT)) ]

ternary :: Arbitrary t => (t -> o) -> [(String, t -> t -> t -> Bool)] -> Laws
ternary _ laws = [(title, forAny (\(x, y, z) -> law x y z)) | (title, law) <- laws]

monoidal :: (Arbitrary t, Eq o) => (t -> t -> t) -> t -> (t -> o) -> Laws
monoidal op unit obs = ternary obs
  [ ("associativity", \x y z -> obs (op (op x y) z) == obs (op x (op y z)))
  , ("left unit", \x _ _ -> obs (op unit x) == obs x)
  , ("right unit", \x _ _ -> obs (op x unit) == obs x) ]

lawsOfSemigroup, lawsOfMonoid :: (Arbitrary t, Monoid t, Eq o) => (t -> o) -> Laws
lawsOfSemigroup obs = lawsOfMonoid obs ++ ternary obs
  [("default of <>", \x y _ -> obs (x <> y) == obs (sconcat (x :| [y])))]
lawsOfMonoid = monoidal (<>) mempty

lawsOfAlternative :: (Arbitrary (f Int), Alternative f, Eq o) => Lawful f o
lawsOfAlternative = monoidal (<|>) empty

lawsOfFunctor :: forall f o. (Arbitrary (f Int), Functor f, Eq o) => Lawful f o
lawsOfFunctor obs =
  [ ("identity", forAny $ \m -> obs (fmap id m) == obs m)
  , ("composition", forAny $ \(f, g :: Int -> Int, m) ->
      obs (fmap f (fmap g m)) == obs (fmap (f . g) m)) ]

lawsOfApplicative :: forall f o.
  (Arbitrary (f Int), Arbitrary (f (Int -> Int)), Applicative f, Eq o) => Lawful f o
lawsOfApplicative obs =
  [ ("identity", forAny $ \m -> obs (pure id <*> m) == obs m)
  , ("composition", forAny $ \(u, v :: f (Int -> Int), w) ->
      obs (u <*> (v <*> w)) == obs (pure (.) <*> u <*> v <*> w))
  , ("homomorphism", forAny $ \(f, x :: Int) -> obs (pure f <*> pure x) == obs (pure (f x)))
  , ("interchange", forAny $ \(u, y :: Int) -> obs (u <*> pure y) == obs (pure ($ y) <*> u))
  , ("agreement with fmap", forAny $ \(f, m :: f Int) -> obs (fmap f m) == obs (pure f <*> m))
  , ("default of <*>", forAny $ \(u, m :: f Int) -> obs (u <*> m) == obs (liftA2 id u m)) ]

lawsOfMonad :: forall f o.
  (Arbitrary (f Int), Arbitrary (f (Int -> Int)), Monad f, Eq o) => Lawful f o
lawsOfMonad obs =
  [ ("left unit", forAny $ \(x :: Int, f) -> obs (return x >>= f) == obs (f x))
  , ("right unit", forAny $ \m -> obs (m >>= return) == obs m)
  , ("associativity", forAny $ \(m, f :: Int -> f Int, g) ->
      obs ((m >>= f) >>= g) == obs (m >>= (f >=> g)))
  , ("agreement with <*>", forAny $ \(u, m :: f Int) -> obs (u <*> m) == obs (ap u m)) ]

lawsOfFoldable :: forall f o. (Arbitrary (f Int), Foldable f) => Lawful f o
lawsOfFoldable _ =
  [ ("default of null", forAny $ \(t :: f Int) -> null t == foldr (\_ _ -> False) True t)
  , ("default of foldMap", forAny $ \(t :: f Int) -> foldMap (: []) t == foldr (:) [] t) ]

lawsOfTraversable :: forall f o. (Arbitrary (f Int), Traversable f, Eq o) => Lawful f o
lawsOfTraversable obs =
  [ ("identity", forAny $ \t -> obs (runIdentity (traverse Identity t)) == obs t)
  , ("composition", forAny $ \(f :: Int -> ([Int], Int), g :: Int -> ([Int], Int), t) ->
      fmap (fmap obs) (getCompose (traverse (Compose . fmap g . f) t))
        == fmap (fmap obs . traverse g) (traverse f t))
  , ("agreement with fmap", forAny $ \(f :: Int -> Int, t) ->
      obs (fmap f t) == obs (runIdentity (traverse (Identity . f) t)))
  , ("agreement with foldMap", forAny $ \(t :: f Int) ->
      foldMap (: []) t == getConst (traverse (Const . (: [])) t))
  , ("default of traverse", forAny $ \(f :: Int -> ([Int], Int), t) ->
      fmap obs (traverse f t) == fmap obs (sequenceA (fmap f t))) ]

-- Prints the line of the instance, and "holds" or "fails", for each law.
test :: Int -> Laws -> IO ()
test line laws = forM_ laws $ \(title, law) -> do
  result <- quickCheckWithResult
    stdArgs {chatty = False, maxSize = 10, replay = Just (mkQCGen line, 0)} law
  putStrLn (unwords [show line, if isSuccess result then "holds" else "fails", title])
