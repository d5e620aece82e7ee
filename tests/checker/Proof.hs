-- | Statements, proofs, and what a theorem records.
module Proof where

import Data.IntMap (IntMap, (!))
import Data.Map (Map)
import Data.Set (Set)
import qualified Data.Set as Set
import Program
import Term
import Type

data Equation = Equation {left :: Term, right :: Term, equationType :: Type}
  deriving (Eq)

data Statement = Statement {premises :: [Equation], goal :: Equation}
  deriving (Eq)

-- | A side, and the path to a subterm of it.
data Place = Place {side :: Int, path :: [Int]}

data Direction = Forward | Reversed
  deriving (Eq)

data Source = FromStep Int | FromTheorem Int

data Citation = Citation
  { source :: Source,
    direction :: Direction,
    with :: Map Variable Term,
    rightValues :: [(Variable, Term)],
    below :: Maybe Term
  }

-- | Sums, each of products of a term and two constraints; and then perhaps cases.
data Deduction = Deduction [[(Term, Int, Int)]] (Maybe (Cases, [Deduction]))

data Cases = Sign Term | Unequal Int | Division Term

data Rule
  = Same
  | Reduce Place Integer
  | Decompose
  | Eta
  | Split Term Type
  | Instance Citation
  | Rewrite Place Citation
  | Premise Int Direction Place
  | Inject Int Direction
  | Eliminate Int Direction
  | Drop Int
  | Cut Equation
  | Arithmetic Place Term Deduction
  | NameTerm Term Type
  | Terminate
  | Assume

data Step = Step
  { rule :: Rule,
    stated :: Maybe Statement,
    measure :: Maybe Term,
    fresh :: [Variable],
    children :: [Int]
  }

data Proof = Proof {using :: [Int], inFragment :: Bool, steps :: IntMap Step}

data Certificate = Certificate {declared :: Program, proofs :: [Proof], conclusion :: Int}

-- | The functions whose totality is taken on promise.
type Promises = Set Name

data Theorem = Theorem
  { proof :: Proof,
    statement :: Statement,
    -- | The functions that the theorems which it is using show total without a premise.
    knownTotal :: [Name],
    promises :: Promises,
    -- | By the numbers of the theorems that state them.
    assumptions :: Set Int
  }

stepAt :: Proof -> Int -> Step
stepAt p number = steps p ! number

citationOf :: Rule -> Maybe Citation
citationOf (Instance citation) = Just citation
citationOf (Rewrite _ citation) = Just citation
citationOf _ = Nothing

turn :: Direction -> Equation -> Equation
turn Forward e = e
turn Reversed (Equation l r t) = Equation r l t

equations :: Statement -> [Equation]
equations s = goal s : premises s

bothSides :: Equation -> [Term]
bothSides e = [left e, right e]

-- | In the order in which places number them.
sides :: Statement -> [Term]
sides = concatMap bothSides . equations

mapSides :: (Term -> Term) -> Statement -> Statement
mapSides f (Statement ps g) = Statement (map each ps) (each g)
  where
    each (Equation l r t) = Equation (f l) (f r) t

statementVariables :: Statement -> Set Variable
statementVariables = foldMap variablesOf . sides

statementTypes :: Statement -> [Type]
statementTypes s =
  map equationType (equations s) ++ map variableType (Set.toList (statementVariables s))

-- | The subterm at a place, and the statement with another term there.
locate :: Place -> Statement -> Maybe (Term, Term -> Statement)
locate (Place number route) s = case splitAt (number `div` 2) (equations s) of
  (before, e : after) -> do
    (found, plug) <- focus route (if even number then left e else right e)
    let changed new = if even number then e {left = plug new} else e {right = plug new}
        rebuilt es = Statement (tail es) (head es)
    Just (found, \new -> rebuilt (before ++ changed new : after))
  _ -> Nothing
