-- | The types of Hindley and Milner. Type variables are rigid, and unknowns are solved for.
module Infer (solve, hasType, soundFunctions) where

import Action
import Control.Monad (forM_, replicateM, zipWithM_)
import Data.Graph (flattenSCC, stronglyConnComp)
import Data.IntMap (IntMap)
import qualified Data.IntMap as IntMap
import Data.Map (Map, (!))
import qualified Data.Map as Map
import Data.Maybe (fromMaybe, isJust)
import Program
import Term
import Type

data Solution = Solution {nextUnknown :: !Int, solved :: !(IntMap Type)}

type Infer = Action Solution

-- | A type, and those of its unknowns that are quantified.
data Scheme = Scheme [Int] Type

-- | The most general types for so many unknowns, from 0, that give each term its type. The types of
-- free variables may mention those unknowns too, and no @let@ is polymorphic in them.
solve :: Program -> Int -> [(Term, Type)] -> Maybe [Type]
solve program count typings =
  either (const Nothing) Just (evaluate solution (Solution count mempty))
  where
    wanted = map Unknown [0 .. count - 1]
    solution = do
      forM_ typings (uncurry (check program wanted []))
      mapM resolve wanted

hasType :: Program -> Term -> Type -> Bool
hasType program t expected = isJust (solve program 0 [(t, expected)])

-- | Whether each function, and all that it reaches, has its declared type. Worked out on demand.
soundFunctions :: Program -> Map Name Bool
soundFunctions program = sound
  where
    sound = Map.fromList [(f, ok) | group <- groups, let ok = passes group, f <- group]
    groups = map flattenSCC (stronglyConnComp [(f, f, callees program f) | f <- Map.keys table])
    passes group =
      all (typed . (table !)) group
        && and [sound ! g | f <- group, g <- callees program f, g `notElem` group]
    typed (Definition t body _) = all (\b -> hasType program b t) body
    table = definitions program

check :: Program -> [Type] -> [Scheme] -> Term -> Type -> Infer ()
check program wanted = go
  where
    go bound t expected = case t of
      Bound i -> do
        Scheme quantified own : _ <- pure (drop i bound)
        renamed <- zip (map Unknown quantified) <$> mapM (const unknown) quantified
        unify expected (mapLeaves (\leaf -> fromMaybe leaf (lookup leaf renamed)) own)
      Free v -> unify expected (variableType v)
      Function f -> do
        let own = declaredType (definitions program ! f)
        first <- reserve (typeVariableCount [own])
        unify expected (instantiateType (Unknown . (first +)) own)
      Primitive p -> unify expected (int :-> int :-> if compares p then bool else int)
      Literal _ -> unify expected int
      Undefined -> pure ()
      Constructed c fields -> do
        arguments <- argumentsOf (owner c)
        unify expected (Data (owner c) arguments)
        zipWithM_ (go bound) fields (fieldsAt arguments c)
      Apply f arguments -> do
        types <- mapM (const unknown) arguments
        go bound f (foldr (:->) expected types)
        zipWithM_ (go bound) arguments types
      Lambda body -> do
        parameter <- unknown
        result <- unknown
        unify expected (parameter :-> result)
        go (Scheme [] parameter : bound) body result
      Let value body -> do
        own <- unknown
        go (Scheme [] own : bound) value own
        held <- concatMap unknowns <$> mapM resolve (wanted ++ [s | Scheme _ s <- bound])
        found <- resolve own
        go (Scheme (filter (`notElem` held) (unknowns found)) found : bound) body expected
      Case name constructors scrutinee branches -> do
        Algebraic _ <- pure (dataTypes program ! name)
        arguments <- argumentsOf name
        go bound scrutinee (Data name arguments)
        forM_ (zip constructors branches) $ \(c, branch) ->
          go (map (Scheme []) (reverse (fieldsAt arguments c)) ++ bound) branch expected
    argumentsOf name = replicateM (Map.findWithDefault 0 name (arities program)) unknown

-- | The first of so many new unknowns.
reserve :: Int -> Infer Int
reserve count = do
  s <- get
  put s {nextUnknown = nextUnknown s + count}
  pure (nextUnknown s)

unknown :: Infer Type
unknown = Unknown <$> reserve 1

unknowns :: Type -> [Int]
unknowns t = [i | Unknown i <- typeParts t]

-- | Follows solved unknowns at the top of a type.
expose :: Solution -> Type -> Type
expose s (Unknown i) | Just t <- IntMap.lookup i (solved s) = expose s t
expose _ t = t

resolve :: Type -> Infer Type
resolve t = flip go t <$> get
  where
    go s = mapLeaves $ \leaf -> case expose s leaf of
      found | found == leaf -> leaf
      found -> go s found

unify :: Type -> Type -> Infer ()
unify one other = do
  s <- get
  case (expose s one, expose s other) of
    (Unknown i, Unknown j) | i == j -> pure ()
    (Unknown i, t) -> assign i t
    (t, Unknown i) -> assign i t
    (TypeVariable i, TypeVariable j) | i == j -> pure ()
    (Data a as, Data b bs) | a == b -> zipWithM_ unify as bs
    (a :-> b, c :-> d) -> unify a c >> unify b d
    _ -> refuse "two types differ"
  where
    assign i t = do
      found <- resolve t
      require (i `notElem` unknowns found) "a type would be infinite"
      modify (\s -> s {solved = IntMap.insert i t (solved s)})
