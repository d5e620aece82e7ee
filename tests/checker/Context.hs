-- | What the check of one theorem knows, and the questions that all its rules ask.
module Context where

import Action
import Control.Monad (forM_, when)
import Data.IntMap (IntMap)
import Data.Map (Map, (!))
import Data.Maybe (isJust, maybeToList)
import qualified Data.Set as Set
import Infer
import Program
import Proof
import Term
import Totality
import Type

data Context = Context
  { program :: Program,
    sound :: Map Name Bool,
    earlier :: IntMap Theorem,
    current :: Proof,
    -- | Those of the theorems that it is using, in order.
    terminations :: [Termination],
    totals :: Totality
  }

-- | A function is total on such values of the parameters as give each term its constructor.
data Termination = Termination
  { terminating :: Name,
    parameters :: [Variable],
    provisos :: [(Term, Constructor)]
  }

-- | The state is the promises behind the terms that were found total.
type Check = Action Promises

fragment :: Context -> Bool
fragment = inFragment . current

-- | The variables of the binders around the term count as total.
isTotalInside :: Context -> Term -> Check Bool
isTotalInside context t
  | fragment context = pure True
  | otherwise = relyOn (totalByForm (totals context) t)

isTotal :: Context -> Term -> Check Bool
isTotal context t
  | loose t > 0 && not (fragment context) = pure False
  | otherwise = isTotalInside context t

relyOn :: Maybe Promises -> Check Bool
relyOn answer = isJust answer <$ forM_ answer (modify . Set.union)

-- | Every term that a proof brings in passes through here.
admit :: Context -> Term -> Check ()
admit context t = do
  require (all (sound context !) (functionsOf t)) "a function does not have its declared type"
  when (fragment context) $ do
    total <- relyOn (totalByForm (totals context) t)
    require total "a term is outside the total fragment"
    let reached = map (definitions (program context) !) (functionsReached (program context) [t])
        terms = t : concatMap (maybeToList . definedAs) reached
    admitTypes context (map declaredType reached ++ concatMap typeNamed (concatMap subterms terms))
  where
    typeNamed (Free v) = [variableType v]
    typeNamed (Constructed c _) = [Data (owner c) []]
    typeNamed (Case name _ _ _) = [Data name []]
    typeNamed _ = []

admitTypes :: Context -> [Type] -> Check ()
admitTypes context types =
  when (fragment context) $
    require
      (all (isTame (program context)) (dataReached (program context) types))
      "a type is outside the total fragment"

-- | The same for a term that may mention only the variables of this goal.
admitIn :: Context -> Statement -> Term -> Check ()
admitIn context s t = do
  require (variablesOf t `Set.isSubsetOf` statementVariables s) "a variable is not in the goal"
  admit context t

admitStatement :: Context -> Statement -> Check ()
admitStatement context s = do
  mapM_ (admit context) (sides s)
  admitTypes context (statementTypes s)
  mapM_ (requireTyped context) (equations s)

admitMeasure :: Context -> Statement -> Term -> Check ()
admitMeasure context s m = do
  admitIn context s m
  requireType context m int
  total <- isTotal context m
  require total "a measure may not be total"

requireType :: Context -> Term -> Type -> Check ()
requireType context t expected =
  require (hasType (program context) t expected) "a term is ill typed"

requireTyped :: Context -> Equation -> Check ()
requireTyped context e = forM_ (bothSides e) $ \t -> requireType context t (equationType e)

-- | The side of a place, with the type that it must have.
sideAt :: Place -> Statement -> (Term, Type)
sideAt (Place number _) s = (sides s !! number, equationType (equations s !! (number `div` 2)))

-- | A variable that no certificate has, to ask whether a type fits at some place.
hole :: Type -> Term
hole = Free . Variable (Name (-5) "_") False
