-- | Total terms and total functions. Each answer is the promises that it rests on, or none.
module Totality (Totality, totality, totalByForm) where

import Control.Monad (guard)
import Data.Graph (flattenSCC, stronglyConnComp)
import Data.Map (Map, (!))
import qualified Data.Map as Map
import qualified Data.Set as Set
import Program
import Proof
import SizeChange
import Term
import Type

data Totality = Totality
  { program :: Program,
    fragment :: Bool,
    functions :: Map Name (Maybe Promises)
  }

-- | In the total fragment or outside it, given the functions that theorems show total.
totality :: Program -> Bool -> [Name] -> Totality
totality whole isFragment proved = this
  where
    this = Totality whole isFragment (Map.fromList (map given proved ++ concatMap judge groups))
    given f = (f, Just Set.empty)
    others = filter (`notElem` proved) (Map.keys (definitions whole))
    groups = map flattenSCC (stronglyConnComp [(f, f, callees whole f) | f <- others])
    judge group =
      [(f, maybe (byPromise f) Just verdict) | let verdict = passing this group, f <- group]
    byPromise f = case definitions whole ! f of
      Definition _ body True | not isFragment || null body -> Just (Set.singleton f)
      _ -> Nothing

-- | The variables of the binders around the term count as total.
totalByForm :: Totality -> Term -> Maybe Promises
totalByForm this = onCredit this []

-- | As if these functions were total.
onCredit :: Totality -> [Name] -> Term -> Maybe Promises
onCredit this credited = go
  where
    go t = case t of
      Free v -> Set.empty <$ guard (declaredTotal v || fragment this)
      Undefined -> Nothing
      Let value _ | mentionsNearest 1 value -> Nothing
      Operation p a b | divides p -> guard (isNonzeroLiteral b && not (fragment this)) >> go a
      Primitive p | divides p -> Nothing
      Function f | f `notElem` credited -> functions this ! f
      Case name _ _ _ | not (isTame (program this) name) -> Nothing
      _ -> Set.unions <$> mapM go (kids t)

passing :: Totality -> [Name] -> Maybe Promises
passing this group = case mapM (bodyOf (program this)) group of
  Nothing -> Set.empty <$ guard (all (impliedTotal (program this)) group)
  Just bodies -> do
    behind <- mapM (onCredit this group) bodies
    guard (passes (concat (zipWith (calls group) group bodies)))
    Just (Set.unions behind)

-- | For an unspecified function.
impliedTotal :: Program -> Name -> Bool
impliedTotal whole f =
  typeVariableCount [t] == 0
    && not (any (isOpaque whole) (dataReached whole [t]))
    && hasTotalValue whole t
  where
    t = declaredType (definitions whole ! f)

-- | A move for each mention of a function of the group in the body of the caller.
calls :: [Name] -> Name -> Term -> [Move Name Int]
calls group caller body = go 0 Map.empty body
  where
    -- Each binder gets a variable, named after its depth. Sizes do not look at its type.
    local depth = Variable (Name depth "") True int
    locals depth count = map (Free . local) [depth .. depth + count - 1]
    parameters = [0 .. lambdas body - 1]
    lambdas (Lambda inner) = 1 + lambdas inner
    lambdas _ = 0 :: Int

    go depth revealed t = case (spine t, t) of
      ((Function callee, arguments), _) ->
        [ move caller callee $
            [ (i, j, sizeArc revealed (local i) (named argument))
              | i <- parameters,
                (j, argument) <- zip [0 ..] arguments
            ]
          | callee `elem` group
        ]
          ++ concatMap (go depth revealed) arguments
      (_, Case _ constructors (Bound i) branches) ->
        concat
          [ go (depth + arity c) (Map.insert (local (depth - 1 - i)) built revealed) branch
            | (c, branch) <- zip constructors branches,
              let built = Constructed c (locals depth (arity c))
          ]
      _ -> concat (zipWith (\bound -> go (depth + bound) revealed) (binders (shape t)) (kids t))
      where
        named = open (locals 0 depth)
