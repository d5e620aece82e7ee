-- | Whether a deduction shows that one term may replace another.
module Arithmetic (showsEqual) where

import Context
import Control.Monad (foldM, guard, zipWithM_)
import Data.Maybe (isJust)
import Data.Sequence (Seq, (|>))
import qualified Data.Sequence as Seq
import Data.Set (Set)
import qualified Data.Set as Set
import Polynomial
import Proof
import Term
import Type

showsEqual :: Context -> [Equation] -> Term -> Term -> Deduction -> Check Bool
showsEqual context given old new deduction = case deduction of
  Deduction [] Nothing -> from [] <||> from given
  _ -> from given
  where
    from facts = do
      let oriented = map orient facts
      numbers <- foldM (gather context) Set.empty oriented
      constraints <- mapM (constraintOf context numbers) oriented
      before <- doubtful context numbers old
      after <- doubtful context numbers new
      let known = add Seq.empty (Constraint NotNegative 1 : constraints ++ [denial])
      pure (before == after && isJust (deduce known deduction))
    orient e = if isConstructorOrUndefined (left e) then turn Reversed e else e
    denial = case old of
      Operation p a b | compares p -> comparison p a b (new /= true)
      _ -> Constraint NotZero (polynomial old - polynomial new)

isSafe :: Term -> Bool
isSafe (Operation p _ b) = not (divides p) || isNonzeroLiteral b
isSafe _ = False

-- | The set has the terms that the premises show to be numbers.
doubtful :: Context -> Set Term -> Term -> Check (Set Term)
doubtful context numbers t = case t of
  Operation _ a b | isSafe t ->
    Set.union <$> doubtful context numbers a <*> doubtful context numbers b
  _ | t `Set.member` numbers -> pure Set.empty
  _ -> (\total -> Set.fromList [t | not total]) <$> isTotal context t

isDefined :: Context -> Set Term -> Term -> Check Bool
isDefined context numbers t = null <$> doubtful context numbers t

(<||>), (<&&>) :: Check Bool -> Check Bool -> Check Bool
a <||> b = a >>= \holds -> if holds then pure True else b
a <&&> b = a >>= \holds -> if holds then b else pure False

gather :: Context -> Set Term -> Equation -> Check (Set Term)
gather context numbers (Equation l r t)
  | isComparison l && isConstructor r = pure (numbers <> noted l)
  | t == int && r /= Undefined = do
    known <- isDefined context numbers l <||> isDefined context numbers r
    pure (if known then numbers <> noted l <> noted r else numbers)
  | otherwise = pure numbers
  where
    noted (Literal _) = Set.empty
    noted x@(Operation _ a b) = Set.fromList [x | not (isSafe x)] <> noted a <> noted b
    noted x = Set.singleton x

constraintOf :: Context -> Set Term -> Equation -> Check Constraint
constraintOf context numbers (Equation l r t) = case l of
  Operation p a b | compares p && isConstructor r -> pure (comparison p a b (r == true))
  _ ->
    firstOf $
      [(defined l, Constraint NotZero 0) | r == Undefined, t == int || isComparison l]
        ++ [ (defined a <&&> defined b, Constraint Zero (polynomial b))
             | r == Undefined,
               Operation p a b <- [l],
               divides p
           ]
        ++ [(defined l <||> defined r, Constraint Zero (polynomial l - polynomial r)) | t == int]
  where
    defined = isDefined context numbers
    firstOf = foldr row (pure (Constraint Zero 0))
    row (test, constraint) rest = test >>= \fits -> if fits then pure constraint else rest

-- | What it means for a comparison to have this truth value.
comparison :: Primitive -> Term -> Term -> Bool -> Constraint
comparison p x y holds = case p of
  Equal -> Constraint (if holds then Zero else NotZero) (a - b)
  Less -> Constraint NotNegative (if holds then b - a - 1 else a - b)
  _ -> Constraint NotNegative (if holds then b - a else a - b - 1)
  where
    a = polynomial x
    b = polynomial y

add :: Seq Constraint -> [Constraint] -> Seq Constraint
add = foldl (\known new -> known |> tighten new)

deduce :: Seq Constraint -> Deduction -> Maybe ()
deduce start (Deduction sums ending) = do
  known <- foldM (\so summands -> add so . pure <$> sumOf so summands) start sums
  case ending of
    Nothing -> guard (any isAbsurd known)
    Just (cases, deductions) -> do
      added <- casesOf known cases
      zipWithM_ (deduce . add known) added deductions

sumOf :: Seq Constraint -> [(Term, Int, Int)] -> Maybe Constraint
sumOf known summands = do
  (vanishing, products) <- unzip <$> mapM summand summands
  pure (Constraint (if and vanishing then Zero else NotNegative) (sum products))
  where
    summand (t, i, j) = do
      Constraint a p <- Seq.lookup i known
      Constraint b q <- Seq.lookup j known
      let vanishes = Zero `elem` [a, b]
      guard (vanishes || a == NotNegative && b == NotNegative && isNatural t)
      pure (vanishes, polynomial t * p * q)
    isNatural (Literal n) = n >= 0
    isNatural _ = False

-- | The constraints that each case adds.
casesOf :: Seq Constraint -> Cases -> Maybe [[Constraint]]
casesOf known cases = case cases of
  Sign t -> let p = polynomial t in pure [[positive p], [positive (-p)], [Constraint Zero p]]
  Unequal i -> do
    Constraint NotZero p <- Seq.lookup i known
    pure [[positive p], [positive (-p)]]
  Division (Operation operator x y) | divides operator -> do
    let remainder = Operation Mod x y
        multiple = Operation Multiply y (Operation Div x y)
        excess = Operation Subtract x (Operation Add multiple remainder)
        exact = Constraint Zero (polynomial excess)
        between b r = [positive b, Constraint NotNegative r, positive (b - r), exact]
    pure
      [ between (polynomial y) (polynomial remainder),
        between (-polynomial y) (-polynomial remainder),
        [Constraint Zero (polynomial y)]
      ]
  Division _ -> Nothing
  where
    positive p = Constraint NotNegative (p - 1)
