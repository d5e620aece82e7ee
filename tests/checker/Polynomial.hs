-- | Polynomials over terms, and constraints on them.
module Polynomial (Polynomial, polynomial, Relation (..), Constraint (..), tighten, isAbsurd) where

import Data.List (sort)
import Data.Map (Map)
import qualified Data.Map as Map
import Term

-- | The coefficient of each sorted list of atoms. None is 0.
newtype Polynomial = Polynomial {monomials :: Map [Term] Integer}

fromMonomials :: [([Term], Integer)] -> Polynomial
fromMonomials = Polynomial . Map.filter (/= 0) . Map.fromListWith (+)

instance Num Polynomial where
  fromInteger n = fromMonomials [([], n)]
  Polynomial p + Polynomial q = fromMonomials (Map.toList p ++ Map.toList q)
  Polynomial p * Polynomial q =
    fromMonomials [(sort (a ++ b), i * j) | (a, i) <- Map.toList p, (b, j) <- Map.toList q]
  negate = Polynomial . Map.map negate . monomials
  abs = error "a polynomial has no magnitude"
  signum = error "a polynomial has no sign"

polynomial :: Term -> Polynomial
polynomial t = case t of
  Literal n -> fromInteger n
  Operation Add a b -> polynomial a + polynomial b
  Operation Subtract a b -> polynomial a - polynomial b
  Operation Multiply a b
    | p <- polynomial a,
      q <- polynomial b,
      Map.size (monomials p) * Map.size (monomials q) <= 4096 ->
      p * q
  _ -> fromMonomials [([t], 1)]

data Relation = Zero | NotNegative | NotZero
  deriving (Eq)

data Constraint = Constraint Relation Polynomial

constantOf :: Polynomial -> Integer
constantOf = Map.findWithDefault 0 [] . monomials

tighten :: Constraint -> Constraint
tighten (Constraint relation p)
  | g <= 1 = Constraint relation p
  | relation /= NotNegative && constantOf p `mod` g /= 0 = Constraint relation 1
  | otherwise = Constraint relation (fromMonomials (Map.toList (Map.map (`div` g) (monomials p))))
  where
    g = foldr gcd 0 (Map.delete [] (monomials p))

isAbsurd :: Constraint -> Bool
isAbsurd (Constraint relation p) =
  all null (Map.keys (monomials p)) && case relation of
    Zero -> constantOf p /= 0
    NotNegative -> constantOf p < 0
    NotZero -> constantOf p == 0
