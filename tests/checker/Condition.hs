-- | The condition for the totality of a term.
module Condition (Recursion (..), condition, termination) where

import Action
import Context
import Control.Monad (guard, zipWithM)
import Data.List (find, nub)
import qualified Data.Map as Map
import Data.Maybe (fromMaybe)
import qualified Data.Set as Set
import Program
import Proof
import Reduce
import Term
import Totality
import Type

-- | The function whose termination is being shown, and its measure.
data Recursion = Recursion Termination (Maybe Term)

-- | What a goal says, if it has the form that @terminate@ asks for.
termination :: Program -> Statement -> Maybe Termination
termination whole s@(Statement given (Equation call other result)) = do
  Apply (Function f) arguments <- Just call
  _ <- bodyOf whole f
  xs <- mapM variable arguments
  guard (call == other && nub xs == xs && Set.fromList xs == statementVariables s)
  let own = declaredType (definitions whole Map.! f)
  guard (canonical own == canonical (foldr ((:->) . variableType) result xs))
  Termination f xs <$> mapM proviso given
  where
    variable (Free x) | declaredTotal x = Just x
    variable _ = Nothing
    proviso (Equation p (Constructed k []) _) = Just (p, k)
    proviso _ = Nothing
    canonical t = instantiateType (\i -> TypeVariable (length (takeWhile (/= i) order))) t
      where
        order = nub [i | TypeVariable i <- typeParts t]

infixl 3 &&&

(&&&) :: Term -> Term -> Term
a &&& b
  | a == true = b
  | b == true = a
  | otherwise = Case boolName [falseConstructor, trueConstructor] a [false, b]

conjunction :: [Term] -> Term
conjunction = foldl (&&&) true

-- | The state is how often a condition was asked for, and the promises behind those so far.
type Building = Action (Int, Promises)

condition :: Context -> Maybe Recursion -> Term -> Check Term
condition context recursion start = do
  before <- get
  case run (go [] start) (0, before) of
    Left _ -> pure false
    Right (result, (_, after)) -> do
      put after
      requireType context result bool
      pure result
  where
    whole = program context
    mentionsSubject t =
      or [terminating f `Set.member` functionsOf t | Just (Recursion f _) <- [recursion]]

    total :: Term -> Building Bool
    total t
      | fragment context = pure True
      | Just behind <- totalByForm (totals context) t = True <$ modify (fmap (Set.union behind))
      | otherwise = pure False

    -- The list has the functions that are being unfolded further out.
    go :: [Name] -> Term -> Building Term
    go unfolding t = do
      (count, behind) <- get
      require (count < 10000) "the condition is too large"
      put (count + 1, behind)
      evident <- if mentionsSubject t then pure False else total t
      if evident then pure true else byForm unfolding t

    byForm unfolding t = case spine t of
      (Function g, arguments)
        | Just (Recursion f m) <- recursion,
          g == terminating f ->
          call arguments (maybe false (provided f arguments . descends f arguments) m)
        | Just theorem <- find ((== g) . terminating) (terminations context) ->
          call arguments (provided theorem arguments true)
        | Just body <- bodyOf whole g,
          g `Set.notMember` functionsOf body,
          g `notElem` unfolding ->
          afterStep (g : unfolding)
        | otherwise -> total (Function g) >>= call arguments . truth
      (Primitive p, [a, b])
        | divides p -> call [a, b] (is (Operation Equal b (Literal 0), falseConstructor) true)
      (Primitive p, arguments) -> call arguments (truth (not (divides p)))
      (Lambda _, _ : _) -> afterStep unfolding
      (Let value _, _) | not (mentionsNearest 1 value) -> afterStep unfolding
      (_, _ : _) -> each (kids t)
      (Constructed _ fields, _) -> each fields
      (Case name constructors scrutinee branches, _) | isTame whole name -> do
        first <- go unfolding scrutinee
        inner <- mapM (go unfolding) branches
        pure . (first &&&) $ case zipWithM (outside . arity) constructors inner of
          Just free | all (== true) free || mentionsSubject scrutinee -> conjunction free
          _ -> Case name constructors scrutinee inner
      (Lambda body, _) -> fromMaybe false . outside 1 <$> go unfolding body
      _ -> pure false
      where
        each = fmap conjunction . mapM (go unfolding)
        call arguments rest = (&&& rest) <$> each arguments
        afterStep further = reduce whole 1 t `orRefuse` "no step" >>= go further

    outside count t = shift (-count) t <$ guard (not (mentionsNearest count t))
    at f arguments = substitute (Map.fromList (zip (parameters f) arguments))
    descends f arguments m = Operation AtMost (Literal 0) m &&& Operation Less (at f arguments m) m

    provided f arguments rest
      | length arguments < length (parameters f) = false
      | otherwise = foldr is rest [(at f arguments p, k) | (p, k) <- provisos f]

    is (a, k) b = Case (owner k) constructors a [if c == k then b else false | c <- constructors]
      where
        constructors = constructorsOf whole (owner k)
